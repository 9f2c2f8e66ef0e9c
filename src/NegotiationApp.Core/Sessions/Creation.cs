namespace NegotiationApp.Core.Sessions;

internal sealed record SessionCreated(Terms Terms, IReadOnlyList<Item> Items, bool FirstPass) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state with { Terms = Terms, Items = ItemList.Empty.Add(Items), FirstPass = FirstPass };
}

internal static class Creation
{
    public static Result<Step> Decide(Guid id, NewSession request, DateTimeOffset now, Random random)
    {
        var terms = TermsOf(request);
        if (terms.Refused)
        {
            return terms.Refusal;
        }

        var items = request.Items switch
        {
            null or [] => Refusal.Invalid("The list is empty. Add at least one item to divide."),
            var drafts => ItemChecks.Admit(drafts, ItemList.Empty),
        };
        if (items.Refused)
        {
            return items.Refusal;
        }

        var decision = new Decision(new SessionState(id), now, random);
        decision.Emit(new SessionCreated(terms.Value, items.Value, request.FirstPass ?? false));
        return ListRules.Obstacle(decision.State) is { } obstacle ? Refusal.Invalid(obstacle) : Rules.Conclude(decision);
    }

    private static Result<Terms> TermsOf(NewSession request)
    {
        if (request.Parties is not [var first, var second])
        {
            return Refusal.Invalid("A session needs the names of exactly two parties.");
        }

        var refusal = Typed.Required(first, "The first person's name", Limits.PartyName)
            ?? Typed.Required(second, "The second person's name", Limits.PartyName)
            ?? Typed.Optional(request.Title, "The title", Limits.Title);
        if (refusal is not null)
        {
            return refusal;
        }

        var names = new ByParty<string>(first!.Trim(), second!.Trim());
        if (string.Equals(names.First, names.Second, StringComparison.OrdinalIgnoreCase))
        {
            return Refusal.Invalid("The two names are the same. Add an initial or a surname, so that everyone can tell who gets what.");
        }

        if ((request.Claims ?? [1, 1]) is not [> 0 and <= Limits.Claim and var mine, > 0 and <= Limits.Claim and var theirs])
        {
            return Refusal.Invalid("Claims must be two whole numbers from 1 to a million, such as [3, 2].");
        }

        if (mine != theirs && request.Procedure == Procedure.Original)
        {
            return Refusal.Invalid("The original procedure hands out items one each in turn, which is fair only with equal shares. For unequal shares, use the guided or simplified procedure.");
        }

        var currency = Typed.OrNull(request.Currency)?.ToUpperInvariant() ?? Currency.Default;
        if (currency.Length != 3 || !currency.All(char.IsAsciiLetter))
        {
            return Refusal.Invalid("The currency must be a three-letter code, such as USD or EUR.");
        }

        var title = Typed.OrNull(request.Title) ?? $"{names.First} and {names.Second}";
        return new Terms(title, names, request.Procedure ?? Procedure.Guided, new(mine, theirs), currency, request.Mediator ?? true)
        {
            // The published procedures are made of whole questions.
            Questions = request.Procedure is null or Procedure.Guided ? request.Questions ?? default : Questions.Whole,
            Practice = request.Practice,
            Computer = request.Computer,
        };
    }
}
