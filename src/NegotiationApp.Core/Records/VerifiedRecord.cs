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
            return Refusal.Invalid(RefusalCode.BadHash);
        }

        if (Steps.FirstOrDefault(step => step.Hash == hash) is not { } found)
        {
            return Refusal.Conflict(RefusalCode.RecordStopsShort);
        }

        var later = Steps.Count(step => step.Version > found.Version);
        Sentences Say(PhraseCode matches, PhraseCode goesPast) => new(matches, later > 0 ? goesPast.With(later) : null);

        return hash == State.ClosingHash ? Say(PhraseCode.IsTheClosingHash, PhraseCode.GoesPastClosing)
            : hash == State.Fingerprint ? Say(PhraseCode.IsTheFingerprint, PhraseCode.GoesPastFingerprint)
            : Refusal.Conflict(RefusalCode.RecordGoesPast, found.Version);
    }
}
