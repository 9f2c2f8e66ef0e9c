namespace NegotiationApp.Core.State;

/// <summary>What is chosen when a session is made. It is stored and served under the name "terms".</summary>
internal sealed record Setup(
    string Title, ByParty<string> Names, Procedure Procedure, ByParty<int> Claims, string Currency, bool HasMediator)
{
    /// <summary>A session for trying things out, which deletes itself.</summary>
    public bool Practice { get; init; }

    /// <summary>The seat that the computer plays in a practice session.</summary>
    public Party? Computer { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public Questions Questions { get; init; }

    /// <summary>
    /// Whether a thing with a loan, or one that outweighs the rest, has a reserve unless it says otherwise.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Reserves { get; init; }

    /// <summary>
    /// Made on the pages, or with a head start: a first pass comes on once the list is long, private work starts early,
    /// and plain bids need no vote.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool OnThePages { get; init; }

    public Occasion? Occasion { get; init; }

    /// <summary>False in earlier cases, whose makers were not told that an invitation shows the list.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool ShowsListToInvited { get; init; }

    [JsonIgnore]
    public bool AsksShort => Questions == Questions.Short;

    [JsonIgnore]
    public bool EqualClaims => Claims.First == Claims.Second;

    /// <summary>
    /// With equal claims, a side that is not enough is worse than the rest, which says that the rest is enough.
    /// </summary>
    public Verdict VerdictFor(bool enough) => enough ? Verdict.Enough : EqualClaims ? Verdict.Worse : Verdict.NotEnough;

    public float ShareOf(Party party) => Claims[party] / ((float)Claims.First + Claims.Second);
}
