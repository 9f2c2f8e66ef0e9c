namespace NegotiationApp.Core.Preferences;

/// <summary>
/// A side that is, or is not, enough, and the answer that says so. The whole pile is enough without one.
/// </summary>
internal sealed record Fact(Bundle Side, bool Enough, Answer? Because);

/// <summary>
/// What one party's answers decide about one pile. The only assumption is that more items are never worse.
/// Answers about another pile say nothing here, so a changed pile can never rest on an unsound one.
/// </summary>
internal sealed class Knowledge
{
    private readonly List<Fact> facts;

    public Knowledge(Bundle pile, IEnumerable<Answer> answers)
    {
        Pile = pile;
        Answers = [.. answers.Where(answer => answer.IsAbout(pile))];
        facts =
            [.. Answers.SelectMany(answer => answer.Facts().Select(fact => new Fact(fact.Side, fact.Enough, answer)))];
        facts.Add(new Fact(pile, true, null));
    }

    public Bundle Pile { get; }

    public IReadOnlyList<Answer> Answers { get; }

    public IReadOnlyList<Fact> Facts => facts;

    public IEnumerable<Bundle> Sides(bool enough) =>
        facts.Where(fact => fact.Enough == enough).Select(fact => fact.Side);

    /// <summary>
    /// The fact that decides a bundle, by preference one about exactly that bundle; null while it is open.
    /// </summary>
    public Fact? Judge(Bundle bundle)
    {
        Fact? found = null;
        foreach (var fact in facts)
        {
            if (fact.Enough ? fact.Side.IsSubsetOf(bundle) : bundle.IsSubsetOf(fact.Side))
            {
                if (fact.Side.Count == bundle.Count)
                {
                    return fact;
                }

                found ??= fact;
            }
        }

        return found;
    }

    public bool? IsEnough(Bundle bundle) => Judge(bundle)?.Enough;

    /// <summary>The earlier fact that a new answer would contradict.</summary>
    public Fact? Against(Answer answer) =>
        answer.Facts()
            .Select(said => Judge(said.Side) is { } known && known.Enough != said.Enough ? known : null)
            .FirstOrDefault(fact => fact is not null);

    /// <summary>Items without which nothing is enough.</summary>
    public Bundle Indispensable() =>
        Bundle.Of(Sides(enough: false).Where(side => side.Count == Pile.Count - 1).SelectMany(side => Pile - side));
}
