namespace NegotiationApp.Contracts.Phrases;

/// <summary>What the parties say in a dispute. Screens and documents use the same sentences.</summary>
internal static class Positions
{
    /// <summary>"it is worth $5", or "it belongs to Ada".</summary>
    public static Phrase Of(Position position, Estate estate, ByParty<string> names) => position switch
    {
        { Exists: { } exists } => (exists ? Term.ItBelongsOnTheList : Term.ItDoesNotBelong).With(),
        { Place: Place.BelongsToFirst } => Term.ItIsTheirOwn.With(names.First),
        { Place: Place.BelongsToSecond } => Term.ItIsTheirOwn.With(names.Second),
        { Place: not null } => Term.ItIsShared.With(),
        { Value: < 0 and var owed } => Term.ItOwes.With(new Sum(-owed, estate.Currency)),
        { Value: { } value } => Term.ItIsWorth.With(new Sum(value, estate.Currency)),
        _ => Term.ItHasNoValue.With(),
    };

    /// <summary>A party's position with its reason. One who has said nothing is not quoted.</summary>
    public static Phrase Of(Party party, Dispute dispute, SessionView view)
    {
        var position = dispute.PositionOf(party);
        var said = Of(position, view.Estate, view.Parties.Map(each => each.Name));
        return party != dispute.By && dispute.Reply is null ? Term.AsListed.With(said)
            : position.Reason is null ? Term.Says.With(view.NameOf(party), said)
            : Term.SaysBecause.With(view.NameOf(party), said, position.Reason);
    }

    /// <summary>A late item is on no list, so its value is given with its name.</summary>
    public static object Subject(Dispute dispute, SessionView view) => dispute switch
    {
        { Item: { } line } => view.Items[line].CountedName,
        { SuggestedAt: { } value } => Remark.Marked.With(dispute.Name, new Sum(value, view.Estate.Currency)),
        _ => dispute.Name,
    };
}
