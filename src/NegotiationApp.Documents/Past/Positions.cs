namespace NegotiationApp.Documents.Past;

/// <summary>What the parties say in a dispute. Screens and documents use the same sentences.</summary>
internal static class Positions
{
    /// <summary>"it is worth $5", or "it belongs to Ada".</summary>
    public static Phrase Of(Position position, Estate estate, ByParty<string> names) => position switch
    {
        { Exists: { } exists } => (exists ? PhraseCode.ItBelongsOnTheList : PhraseCode.ItDoesNotBelong).With(),
        { Place: Place.BelongsToFirst } => PhraseCode.ItIsTheirOwn.With(names.First),
        { Place: Place.BelongsToSecond } => PhraseCode.ItIsTheirOwn.With(names.Second),
        { Place: not null } => PhraseCode.ItIsShared.With(),
        { Value: < 0 and var owed } => PhraseCode.ItOwes.With(new Sum(-owed, estate.Currency)),
        { Value: { } value } => PhraseCode.ItIsWorth.With(new Sum(value, estate.Currency)),
        _ => PhraseCode.ItHasNoValue.With(),
    };

    /// <summary>A party's position with its reason. One who has said nothing is not quoted.</summary>
    public static Phrase Of(Party party, Dispute dispute, SessionView view)
    {
        var position = dispute.PositionOf(party);
        var said = Of(position, view.Estate, view.Parties.Map(each => each.Name));
        return party != dispute.By && dispute.Reply is null ? PhraseCode.AsListed.With(said)
            : position.Reason is null ? PhraseCode.Says.With(view.NameOf(party), said)
            : PhraseCode.SaysBecause.With(view.NameOf(party), said, position.Reason);
    }

    /// <summary>A late item is on no list, so its value is given with its name.</summary>
    public static object Subject(Dispute dispute, SessionView view) => dispute switch
    {
        { Item: { } line } => view.Items[line].CountedName,
        { SuggestedAt: { } value } => ImportCode.Marked.With(dispute.Name, new Sum(value, view.Estate.Currency)),
        _ => dispute.Name,
    };
}
