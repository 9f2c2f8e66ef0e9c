namespace NegotiationApp.Core.Records;

internal sealed record VerifiedRecord(SessionState State, IReadOnlyList<Step> Steps)
{
    private const int HashLength = 64;

    /// <summary>What a hash from an agreement shows about this record, or why the two do not belong together.</summary>
    public Result<Sentences> Compare(string typed)
    {
        var hash = string.Concat(typed.Where(c => !char.IsWhiteSpace(c))).ToLowerInvariant();
        if (hash.Length != HashLength || !hash.All(char.IsAsciiHexDigit))
        {
            return Refusal.Invalid(Why.BadHash);
        }

        if (Steps.FirstOrDefault(step => step.Hash == hash) is not { } found)
        {
            return Refusal.Conflict(Why.RecordStopsShort);
        }

        var later = Steps.Count(step => step.Version > found.Version);
        Sentences Say(Term matches, Term goesPast) => new(matches, later > 0 ? goesPast.With(later) : null);

        return hash == State.ClosingHash ? Say(Term.IsTheClosingHash, Term.GoesPastClosing)
            : hash == State.Fingerprint ? Say(Term.IsTheFingerprint, Term.GoesPastFingerprint)
            : Refusal.Conflict(Why.RecordGoesPast, found.Version);
    }
}
