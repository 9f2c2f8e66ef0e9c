namespace NegotiationApp.Core.State;

/// <summary>
/// The two sides that are bid on. With <paramref name="OneItem"/> the rest is empty, and the procedure divides what is
/// left.
/// </summary>
internal sealed record Auction(Bundle Bundle, Bundle Rest, bool OneItem)
{
    public ByParty<Bundle> Split(Party takesBundle, Party takesRest) =>
        ByParty.Each(party =>
            (takesBundle == party ? Bundle : Bundle.Empty) | (takesRest == party ? Rest : Bundle.Empty));

    public IEnumerable<ByParty<Bundle>> Splits() =>
        from one in Parties.Both from other in Parties.Both select Split(one, other);

    /// <summary>Each item of the bundle is bid on by itself, and the procedure divides what is left.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool EachItem { get; init; }

    [JsonIgnore]
    public WayOut Way => EachItem ? WayOut.PaymentForItems : OneItem ? WayOut.PaymentForItem : WayOut.Payment;
}
