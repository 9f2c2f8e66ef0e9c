namespace NegotiationApp.Contracts.Views;

/// <summary>An option that is on offer, with what it would come to as the list now stands.</summary>
/// <param name="Id">The version at which it was saved. The app's own drafts have ids below zero.</param>
/// <param name="By">Its author. Null for the mediator, and for a draft.</param>
internal sealed record OptionView(int Id, Party? By, Option Option)
{
    /// <summary>The server gives a draft an English one, for programs.</summary>
    public string? Name { get; init; } = Option.Name;

    public bool IsDraft => Id < 0;

    /// <summary>Null while it cannot be taken.</summary>
    public Balance? Sums => Trial.Value.Value;

    /// <summary>Worked out when first needed, since a replay makes a view for every step.</summary>
    [JsonIgnore]
    public Lazy<Result<Balance>> Trial { get; init; } = null!;
}

internal static class OptionNames
{
    /// <summary>Its name, or else what it does with its first thing.</summary>
    public static object Called(this Option option, ItemList items, ByParty<string> names) => option switch
    {
        { Name: { } name } => name,
        { Things: [{ AwardedTo: { } keeper }, ..], PaidFrom: PaidFrom.Pension } =>
            PhraseCode.OptionKeepsForPension.With(names[keeper]),
        { Things: [{ AwardedTo: { } keeper } thing, ..] } => PhraseCode.OptionKeeps.With(names[keeper], items[thing.Item].Name),
        { Things: [{ Deferred: { } wait }, ..] } => PhraseCode.OptionStays.With(names[wait.UsedBy], $"{wait.Until.Year}"),
        { Things: [{ Place: Place.Sell } thing, ..] } => PhraseCode.OptionSells.With(items[thing.Item].Name),
        { PaidFrom: PaidFrom.Pension } => PhraseCode.OptionPaysWithPension,
        { Claims: not null } => PhraseCode.OptionOtherShares,
        { Money: [_, ..] } => PhraseCode.OptionOtherAmounts,
        _ => PhraseCode.OptionOtherSums,
    };
}
