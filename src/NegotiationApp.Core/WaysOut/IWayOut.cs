namespace NegotiationApp.Core.WaysOut;

/// <summary>
/// A way on from a deadlock, or from rounds that drag. Each has a folder, and a line in <c>WayOutCatalogue</c>.
/// </summary>
internal interface IWayOut
{
    WayOut Name { get; }

    /// <summary>
    /// Most ways act on the pile, so they are not offered when it was the check of the whole split that failed. Nor are
    /// they offered before any question, when the listed values alone have shown that one thing blocks every split.
    /// </summary>
    bool IsOffered(PublicState state) => state.Outcome?.Basis != FairnessBasis.WholeSplit && state.Play.Blocker is null;

    /// <summary>The first way on offer that fits is recommended.</summary>
    bool Fits(PublicState state) => true;

    /// <summary>A party's choice of this way, with whatever they must name.</summary>
    Result<WayOutChoice> Read(PublicState state, Party party, IReadOnlyList<int>? items, IReadOnlyList<Part>? parts) =>
        new WayOutChoice(Name, Bundle.Empty, []);

    Refusal? Objection(PublicState state, WayOutChoice choice) =>
        choice.Items.Count + choice.Parts.Count == 0 ? null : Refusal.Invalid(RefusalCode.AgainstTheRules);

    /// <summary>What the agreement of both leads to for certain.</summary>
    IEnumerable<PublicEvent> Entails(PublicState state, WayOutChoice agreed) => [];

    /// <summary>What it leads to by chance or by private answers.</summary>
    void Begin(Decision decision)
    {
    }
}
