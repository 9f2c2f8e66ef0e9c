namespace NegotiationApp.Contracts.Moves;

/// <summary>An earlier answer that is being put again: that <paramref name="Side"/> is, or is not, enough.</summary>
/// <param name="Deciding">The first two answers differed, so this one decides.</param>
internal sealed record Recheck(Bundle Side, bool Enough, bool Deciding);
