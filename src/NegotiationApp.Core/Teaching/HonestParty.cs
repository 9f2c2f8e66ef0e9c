using NegotiationApp.Contracts.Teaching;

namespace NegotiationApp.Core.Teaching;

/// <summary>Someone in an example, who answers by their values and always goes for their favourite.</summary>
internal sealed class HonestParty(Example example, Party party)
{
    private Liking Worth => example.Worth[party];

    public Move Reply(Prompt prompt, Bundle pile)
    {
        var move = new Move { Kind = prompt.Kind, PromptId = prompt.Id };
        return prompt.Kind switch
        {
            MoveKind.RateItems => move with { Amounts = [.. prompt.Items!.Select(id => new ItemAmount(id, Worth.Values[id - 1]))] },
            MoveKind.Compare => move with { Answer = Compare(prompt.Bundle!, prompt.Rest!) },
            MoveKind.Enough => move with { Enough = IsEnough(prompt.Bundle!, prompt.Rest!) },
            MoveKind.PickItem => move with { Item = Favourite(prompt.Items!, Bundle.Empty) },
            MoveKind.PickBundle => move with { Bundle = [.. prompt.Bundles!.MaxBy(Worth.Of)!] },
            MoveKind.Respond when IsEnough(prompt.Rest!, prompt.Proposal!) => move with { Response = Response.Accept },
            MoveKind.Respond => prompt.Undercuts!.Where(take => IsEnough(take, pile - take)).MaxBy(Worth.Of) is { } best
                ? move with { Response = Response.Undercut, Take = [.. best] }
                : move with { Response = Response.Pass },
            _ => move,
        };
    }

    /// <summary>The thing that adds most to what they have.</summary>
    public int Favourite(Bundle left, Bundle held) => left.MaxBy(id => Worth.Of(held.With(id)));

    public bool IsEnough(Bundle side, Bundle rest) => example.Lead(party, side, rest) >= 0;

    private Preferred Compare(Bundle side, Bundle rest) => (Worth.Of(side) - Worth.Of(rest)) switch
    {
        > 0 => Preferred.Bundle,
        < 0 => Preferred.Rest,
        _ => Preferred.Equal,
    };
}
