namespace Simulation;

/// <summary>A truthful party who knows only their own taste and their prompts, and counts the splits that they had to weigh.</summary>
internal sealed class SimulatedParty(Case tastes, Party party)
{
    private readonly HashSet<(Bundle, Bundle)> weighed = [];

    public int Questions => weighed.Count / 2;

    private Taste Taste => tastes[party];

    public Move Reply(Prompt prompt, Bundle pile)
    {
        var move = new Move { Kind = prompt.Kind, PromptId = prompt.Id };
        return prompt.Kind switch
        {
            MoveKind.ConfirmList => move,
            MoveKind.Compare => move with { Answer = Compare(prompt.Bundle, prompt.Rest) },
            MoveKind.PickBundle => move with { Bundle = [.. prompt.Bundles.Where(bundle => Weigh(bundle, pile - bundle)).MaxBy(Taste.Worth)] },
            MoveKind.Respond => Respond(move, prompt),
            _ => throw new NotSupportedException($"No reply to {prompt.Kind}."),
        };
    }

    private bool Weigh(Bundle side, Bundle rest)
    {
        weighed.UnionWith([(side, rest), (rest, side)]);
        return tastes.IsEnough(party, side, rest);
    }

    private Preferred Compare(Bundle bundle, Bundle rest) => (Weigh(bundle, rest), Weigh(rest, bundle)) switch
    {
        (true, true) => Preferred.Equal,
        (true, false) => Preferred.Bundle,
        _ => Preferred.Rest,
    };

    private Move Respond(Move move, Prompt prompt)
    {
        if (Weigh(prompt.Rest, prompt.Proposal))
        {
            return move with { Response = Response.Accept };
        }

        var take = prompt.Undercuts.Where(side => Weigh(side, (prompt.Proposal | prompt.Rest) - side)).MaxBy(Taste.Worth);
        return take is null ? move with { Response = Response.Pass } : move with { Response = Response.Undercut, Take = [.. take] };
    }
}
