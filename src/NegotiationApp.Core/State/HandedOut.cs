namespace NegotiationApp.Core.State;

/// <summary>
/// Things that have left the pile for one party, for now. They are settled with the pile, as one part.
/// </summary>
internal sealed record HandedOut
{
    /// <summary>Wanted by one party alone in the first pass.</summary>
    public ByParty<Bundle> Uncontested { get; init; } = ByParty.Nothing;

    /// <summary>Named by one party alone in the original procedure.</summary>
    public ByParty<Bundle> Named { get; init; } = ByParty.Nothing;

    /// <summary>Whether <see cref="Uncontested"/> stands only if each finds their whole side enough.</summary>
    public bool IsProvisional { get; init; }

    public ByParty<int>? Ticked { get; init; }

    public bool NeedsWholeCheck => IsProvisional && Uncontested != ByParty.Nothing;

    /// <summary>What the check of the whole split adds to each side of the pile.</summary>
    public ByParty<Bundle> Checked => IsProvisional ? Sides : Named;

    public ByParty<Bundle> Sides => Uncontested.Plus(Named);

    public HandedOut Without(Bundle things) =>
        this with { Uncontested = Uncontested.Map(side => side - things), Named = Named.Map(side => side - things) };

    public HandedOut Cleared() => new() { Ticked = Ticked };
}
