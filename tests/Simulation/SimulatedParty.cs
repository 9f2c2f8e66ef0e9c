namespace Simulation;

/// <summary>How a simulated party rates the items.</summary>
internal enum Hint
{
    Stars,
    Ranking,
    Amounts,
    None,
}

/// <summary>
/// An honest party who knows only their own taste and their prompts, and counts what they had to weigh.
/// </summary>
internal sealed class SimulatedParty(
    Case tastes, Party party, Hint hint = Hint.Stars, int seed = 0, Fallibility errs = null)
{
    private readonly Senses senses = new(tastes, party, errs ?? Fallibility.None, seed);
    private readonly HashSet<(Bundle, Bundle)> met = [];

    /// <summary>
    /// The number of items in each question. To someone who never errs, one met before costs nothing more.
    /// </summary>
    public List<int> Weighed { get; } = [];

    public int Questions => Weighed.Count;

    /// <summary>Items rated, those of a second rating included.</summary>
    public int Rated { get; private set; }

    /// <summary>At each private question, how many the prompt said were left.</summary>
    public List<int> Promised { get; } = [];

    public bool Errs => errs is { IsExact: false };

    private Taste Taste => tastes[party];

    public Move Reply(Prompt prompt, Bundle pile)
    {
        var move = new Move { Kind = prompt.Kind, PromptId = prompt.Id };
        Rated += prompt.Kind == MoveKind.RateItems && hint != Hint.None ? prompt.Items.Count : 0;
        Promised.AddRange(prompt.Remaining is { } left ? [left] : []);
        return prompt.Kind switch
        {
            MoveKind.ConfirmList => move,
            MoveKind.MarkWanted =>
                move with { Items = [.. prompt.Items.OrderByDescending(Taste.Of).Take((prompt.Items.Count + 1) / 2)] },
            MoveKind.RateItems => Rate(move, prompt.Items),
            MoveKind.Compare => move with { Answer = Compare(prompt.Bundle, prompt.Rest) },
            MoveKind.Enough => move with { Enough = Weigh(prompt.Bundle, prompt.Rest) },
            MoveKind.PickItem => move with { Item = prompt.Items.MaxBy(Taste.Of) },
            MoveKind.WayOut =>
                move with { Choice = prompt.Options.Contains(WayOut.Continue) ? WayOut.Continue : WayOut.Payment },
            MoveKind.BidItems =>
                move with { Amounts = [.. prompt.Items.Select(id => new ItemAmount(id, Taste.Of(id)))] },
            MoveKind.Bid =>
                move with { BundleAmount = Taste.Worth(prompt.Bundle), RestAmount = Taste.Worth(prompt.Rest) },
            MoveKind.Trade => move with { Trade = Judge(prompt), Enough = Weigh(prompt.Bundle, prompt.Rest) },
            MoveKind.PickBundle =>
                move with
                {
                    Bundle = [.. prompt.Bundles.Where(bundle => Weigh(bundle, pile - bundle)).MaxBy(Taste.Worth)],
                },
            MoveKind.Respond => Respond(move, prompt),
            _ => throw new NotSupportedException($"No reply to {prompt.Kind}."),
        };
    }

    private Move Rate(Move move, Bundle items) => hint switch
    {
        Hint.Stars => move with { Tiers = senses.Stars(items) },
        Hint.Ranking => move with { Tiers = senses.Order(items) },
        Hint.Amounts => move with { Amounts = senses.Amounts(items) },
        _ => move with { Skip = true },
    };

    private int Lead(Bundle side, Bundle rest, int times = 1, int restTimes = 1)
    {
        if ((met.Add((side, rest)) && !met.Contains((rest, side))) || Errs)
        {
            Weighed.Add(side.Count + rest.Count);
        }

        return senses.Lead(side, rest, times, restTimes);
    }

    private bool Weigh(Bundle side, Bundle rest) =>
        Lead(side, rest, tastes.Claim(party.Other()), tastes.Claim(party)) >= 0;

    private Preferred Compare(Bundle bundle, Bundle rest) => Lead(bundle, rest) switch
    {
        > 0 => Preferred.Bundle,
        0 => Preferred.Equal,
        _ => Preferred.Rest,
    };

    private TradeVerdict Judge(Prompt trade)
    {
        // Values need not add up, so someone exact compares the whole of their side before and after.
        var lead = Errs
            ? senses.Lead(trade.Get, trade.Give)
            : senses.Lead(trade.Bundle, (trade.Bundle - trade.Get) | trade.Give);
        return lead > 0 ? TradeVerdict.Better : lead == 0 ? TradeVerdict.Same : TradeVerdict.Worse;
    }

    private Move Respond(Move move, Prompt prompt)
    {
        if (Weigh(prompt.Rest, prompt.Proposal))
        {
            return move with { Response = Response.Accept };
        }

        var take =
            prompt.Undercuts.Where(side => Weigh(side, (prompt.Proposal | prompt.Rest) - side)).MaxBy(Taste.Worth);
        return take is null
            ? move with { Response = Response.Pass }
            : move with { Response = Response.Undercut, Take = [.. take] };
    }
}
