namespace NegotiationApp.Contracts.Moves;

/// <summary>What a party said of a bundle, set against the rest.</summary>
[JsonConverter(typeof(CamelCase<Verdict>))]
internal enum Verdict
{
    Better,
    Worse,
    Equal,
    Enough,
    NotEnough,
}

/// <summary>One private statement. <paramref name="Id"/> is that of the prompt that it answered.</summary>
internal sealed record Answer(string Id, Bundle Bundle, Bundle Rest, Verdict Verdict)
{
    /// <summary>Which sides this says are enough, and which not. One comparison decides both.</summary>
    public IEnumerable<(Bundle Side, bool Enough)> Facts() => Verdict switch
    {
        Verdict.Better => [(Bundle, true), (Rest, false)],
        Verdict.Worse => [(Bundle, false), (Rest, true)],
        Verdict.Equal => [(Bundle, true), (Rest, true)],
        _ => [(Bundle, Verdict == Verdict.Enough)],
    };

    public bool Says(Bundle side, bool enough) => Facts().Contains((side, enough));

    /// <summary>Whether this comparison already shows that one handful is at least as good as another.</summary>
    public bool Decides(Bundle better, Bundle worse) =>
        (Verdict != Verdict.Worse && Bundle.IsSubsetOf(better) && worse.IsSubsetOf(Rest))
        || (Verdict != Verdict.Better && Rest.IsSubsetOf(better) && worse.IsSubsetOf(Bundle));

    public bool IsAbout(Bundle pile) =>
        Bundle.Count + Rest.Count == pile.Count && Bundle.IsSubsetOf(pile) && Rest.IsSubsetOf(pile);
}
