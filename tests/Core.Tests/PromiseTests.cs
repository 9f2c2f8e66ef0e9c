namespace Core.Tests;

public class PromiseTests
{
    [Theory]
    [InlineData("simplified", 1)]
    [InlineData("guided", 1)]
    [InlineData("original", 1)]
    [InlineData("simplified", 2)]
    [InlineData("guided", 2)]
    public void A_truthful_party_never_ends_up_envious_however_the_other_answers(string procedure, int firstClaim)
    {
        var settled = 0;
        Oracle.ForSeeds(120, (random, seed) =>
        {
            var tastes = Families.Monotone(random, 2 + (seed / 2 % 4)) with { FirstClaim = firstClaim };
            var honest = Parties.Both[seed % 2];
            var table = new Table(tastes, Enum.Parse<Procedure>(procedure, ignoreCase: true), seed).Confirm();
            for (var tries = 0; table.View().Outcome is null; tries++)
            {
                Assert.InRange(tries, 0, 5000);
                if (table.Prompt(honest) is not null)
                {
                    table.Answer(honest);
                }
                else
                {
                    table.Try(honest.Other(), AnyMove(table, honest.Other(), random));
                }
            }

            if (table.View().Outcome.Bundles is { } sides)
            {
                settled++;
                Assert.True(tastes.IsEnough(honest, sides[honest], sides[honest.Other()]));
            }
        });
        Assert.InRange(settled, 20, 120);
    }

    private static Move AnyMove(Table table, Party party, Random random)
    {
        T Any<T>(IEnumerable<T> options) =>
            options is null ? default : options.OrderBy(_ => random.Next()).FirstOrDefault();

        var prompt = table.Prompt(party);
        return random.Next(12) == 0 ? new Move { Kind = MoveKind.TakeBack } : table.Reply(party) with
        {
            Skip = true,
            Enough = random.Next(2) == 0,
            Item = Any(prompt.Items),
            Choice = WayOut.Continue,
            Answer = Any(Enum.GetValues<Preferred>()),
            Bundle = Any(prompt.Bundles)?.ToList(),
            Response = Any(Enum.GetValues<Response>()),
            Take = prompt.Proposal?.Where(_ => random.Next(3) > 0).ToList(),
        };
    }
}
