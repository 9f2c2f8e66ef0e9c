namespace NegotiationApp.Documents.Agreements;

/// <summary>How a settlement was reached, what that does and does not promise, and how to check it.</summary>
internal sealed class Method(SessionView view, Words words)
{
    public static string Time(DateTimeOffset at, Words words) =>
        words.Say("{0:%d} {0:MMMM} {0:yyyy} at {0:HH:mm} UTC", at.UtcDateTime);

    public (string, string) Shares()
    {
        string Share(Party party) =>
            words.Say("{0} {1:0.#}%", view.NameOf(party), 100m * view.Claims[party] / view.Claims.Sum());
        return (words.Say("Shares"), view.EqualClaims ? words.Say("Equal") : string.Join(", ", Parties.Both.Select(Share)));
    }

    public IEnumerable<(string, string)> Result()
    {
        var outcome = view.Outcome!;
        yield return (
            words.Say("Procedure"),
            view.FirstPass
                ? words.Say("{0}, after a first pass in which each marked what they wanted", view.Procedure)
                : words[view.Procedure]);
        yield return (words.Say("Result"), $"{words[Guarantee.Heading(view)]}. {words[Guarantee.Of(view)]}");
        if (outcome is { Concerns: { Count: > 0 } contested, InParts: null })
        {
            yield return (words.Say("Contested items"), words.Names(contested, view.Items, most: Limits.Pile));
        }
    }

    /// <summary>What each part rests on, where there is more than one.</summary>
    public IEnumerable<(string, string)> Parts()
    {
        var priced = view.Facts.AtAnAgreedPrice;
        var footings = view.SoFar!.Parts
            .SelectMany(part => part.Held, (part, id) => (Id: id, RestsOn: priced.Contains(id) ? PartBasis.Agreement : part.RestsOn))
            .GroupBy(thing => thing.RestsOn, thing => thing.Id)
            .ToList();
        return footings.Count < 2 ? [] : footings.Select(alike => (words[alike.Key], words.Names([.. alike], view.Items)));
    }

    public IEnumerable<(string, string)> Record()
    {
        foreach (var party in view.Parties.Where(party => party.SeatReissuedAt is not null))
        {
            yield return (
                words.Say("Seat reissued"),
                words.Say(
                    "The mediator reissued {0}'s seat on {1}. Whoever took the new invitation has acted for {0} since.",
                    party.Name,
                    Time(party.SeatReissuedAt!.Value, words)));
        }

        yield return (words.Say("Fingerprint"), Hashes.Readable(view.Fingerprint!));

        yield return (
            words.Say("Not guaranteed"),
            words.Say(
                "That the sides are equal in market value, or that no better split exists. Values are in {0}, as listed by the parties, and were not checked.",
                view.Currency));
    }
}
