namespace NegotiationApp.Contracts.Lists;

/// <summary>A line that someone else has changed.</summary>
/// <param name="Was">As this party last saw it. Null for a line that is new to them.</param>
/// <param name="By">Who changed it last. Null for the mediator.</param>
internal sealed record LineChange(int Item, Item? Was, Party? By, int Version)
{
    /// <summary>The single items that it was split into.</summary>
    public Bundle Units { get; init; } = Bundle.Empty;

    /// <summary>How it was divided when this party last saw it, if it was in pieces then.</summary>
    public Counting? WasDivided { get; init; }
}

/// <summary>What others have done since a party last looked.</summary>
/// <param name="Replies">The answers to that party's own suggestions and disputes.</param>
internal sealed record Unseen(ImmutableSortedDictionary<int, LineChange> Lines, ImmutableList<Happening> Replies)
{
    private const int MostReplies = 5;

    public static Unseen Nothing { get; } = new(ImmutableSortedDictionary<int, LineChange>.Empty, []);

    /// <summary>Corrections to the title, names, shares and currency.</summary>
    public ImmutableList<Happening> OfTheCase { get; init; } = [];

    public bool HasListChanges => Lines.Count + OfTheCase.Count > 0;

    public Unseen After(int version) => new(
        Lines.RemoveRange(Lines.Values.Where(change => change.Version <= version).Select(change => change.Item)),
        Replies.RemoveAll(reply => reply.Version <= version))
    {
        OfTheCase = OfTheCase.RemoveAll(correction => correction.Version <= version),
    };

    /// <summary>A line that is again as they saw it has not changed.</summary>
    public Unseen With(LineChange change, Item? now)
    {
        var (was, wasDivided) = Lines.TryGetValue(change.Item, out var earlier)
            ? (earlier.Was, earlier.WasDivided)
            : (change.Was, change.WasDivided);
        var isNews = was != now || change.Units.Count > 0 || wasDivided is not null;
        return this with
        {
            Lines = isNews ? Lines.SetItem(change.Item, change with { Was = was, WasDivided = wasDivided }) : Lines.Remove(change.Item),
        };
    }

    public Unseen Without(int line) => this with { Lines = Lines.Remove(line) };

    public Unseen With(Happening reply) => this with { Replies = [.. Replies.Add(reply).TakeLast(MostReplies)] };
}
