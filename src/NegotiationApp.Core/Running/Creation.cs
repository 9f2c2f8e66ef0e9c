using System.Text.Json.Serialization;
using NegotiationApp.Core.Items;
using NegotiationApp.Core.Lists;
using NegotiationApp.Core.Past;
using NegotiationApp.Core.Procedures;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Running;

internal sealed record SessionCreated(
    [property: JsonPropertyName("terms")] Setup Setup, IReadOnlyList<Item> Items, bool FirstPass) : PublicEvent
{
    /// <summary>The format whose rules apply. Null in formats 1 and 2.</summary>
    public int? Rules { get; init; }

    public override Rule When() => Rule.AtTheStart
        .If(_ => Releases.IsKnown(Rules))
        .If(_ => Setup.Claims.All(claim => claim is > 0 and <= Limits.Claim))
        .Unless(state => Items.Count == 0 ? null : ItemChecks.CheckAdded(state.Items, Items))
        .Unless(_ => ItemChecks.CheckAmounts(Items, Setup.Currency));

    public override PublicState Apply(PublicState state) => state.BegunUnder(Rules) with
    {
        Setup = Setup,
        Items = ItemList.Empty.Add(Items),
        FirstListed = ItemList.Empty.Add(Items),
        Photos = [.. Items.Select(item => item.Photo).OfType<string>()],
        FirstPass = FirstPass,
    };

    public override Phrase Tell(PublicState before) => EventCode.SessionCreated.With(Items.Count);
}

internal static class Creation
{
    public static Result<Step> Decide(
        Guid id, NewSession request, DateTimeOffset now, Random random, CaseFollows? origin = null)
    {
        var setup = SetupOf(request, isFollowUp: origin is not null);
        if (setup.Refused)
        {
            return setup.Refusal;
        }

        var items = request.Items switch
        {
            null or [] when request.HeadStart is not true => Refusal.Invalid(RefusalCode.EmptyList),
            var drafts => ItemChecks.Admit(drafts ?? [], ItemList.Empty),
        };
        if (items.Refused)
        {
            return items.Refusal;
        }

        var decision = new Decision(new SessionState(id), now, random);
        var listed = items.Value.Select((item, at) => item with { Photo = request.Photos?[at] }).ToList();
        var isLong = setup.Value.OnThePages && ItemList.Empty.Add(listed).ToDivide.Count > Limits.LongList;
        var created =
            new SessionCreated(setup.Value, listed, request.FirstPass ?? isLong) { Rules = Releases.Present };

        // A follow-up may have nothing but disputes, which the parties have to end before they can confirm.
        var refusal = decision.Accept(created)
            ?? (origin is not null ? decision.Accept(origin)
                : listed.Count == 0 ? null
                : ConfirmList.Obstacle(decision.State));
        return refusal is { } obstacle
            ? obstacle with { Kind = RefusalKind.Invalid }
            : Engine.Conclude(decision);
    }

    private static Result<Setup> SetupOf(NewSession request, bool isFollowUp)
    {
        var read = Particulars.Read(
            request.Title, request.Parties, request.Claims, request.Currency, kept: isFollowUp ? request.Currency : null);
        var procedure = request.Procedure ?? Procedure.Guided;
        if ((read.Refusal ?? ProcedureCatalogue.Of(procedure).Objection(read.Value!.Claims)) is { } refusal)
        {
            return refusal;
        }

        var (title, names, claims, currency) = read.Value!;
        var usualQuestions = request.HeadStart is true ? Questions.Short : Questions.Whole;
        return new Setup(title, names, procedure, claims, currency, request.Mediator ?? true)
        {
            // The published procedures are made of whole questions.
            Questions = procedure == Procedure.Guided ? request.Questions ?? usualQuestions : Questions.Whole,
            Reserves = request.Reserves is true,
            OnThePages = request.HeadStart is true,
            Practice = request.Practice,
            Computer = request.Computer,
            Occasion = request.Occasion,
            ShowsListToInvited = true,
        };
    }
}
