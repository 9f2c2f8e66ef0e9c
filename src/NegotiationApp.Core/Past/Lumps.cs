using NegotiationApp.Core.Agreeing;
using NegotiationApp.Core.Lists;
using NegotiationApp.Core.SecondThoughts;
using NegotiationApp.Core.Settlement;
using NegotiationApp.Core.WaysOut.Bids;
using NegotiationApp.Core.WaysOut.SetAside;

namespace NegotiationApp.Core.Past;

/// <summary>Up to format 3, each part stored what was owed for it as a lump, which later moves patched.</summary>
internal static class Lumps
{
    extension(SettledParts parts)
    {
        public Bundle Priced => Bundle.Of(parts.All.SelectMany(part => part.Priced));

        public Bundle AtListed => Bundle.Of(parts.All.SelectMany(part => part.AtListed));

        public MoneyShares? Money => parts.All.Select(part => part.Money).LastOrDefault(money => money is not null);

        public Payment? Owed => parts.All.Select(part => part.Owed).Aggregate((Payment?)null, Payment.Net);

        public SettledParts WithLump(SettledPart part) =>
            Of(Emptied(parts, other => part.IsAboutTheWhole || other.Held.Overlaps(part.Held)).Append(part));

        /// <summary>Takes things out of their parts. What is owed stays.</summary>
        public SettledParts Less(Bundle things) => Of(parts.All.Select(part => part with
        {
            Bundles = part.Bundles.Map(side => side - things),
            Sold = part.Sold - things,
            SetAside = part.SetAside - things,
            Unsettled = part.Unsettled - things,
            AtListed = part.AtListed - things,
            Priced = part.Priced - things,
        }));
    }

    public static bool IsBlank(SettledPart part) => part is { IsEmpty: true, Owed: null, Money: null };

    /// <summary>The parts as an event left them. Null if it did not touch them.</summary>
    public static SettledParts? After(PublicEvent happened, PublicState before) => happened switch
    {
        OutcomeReached { Part: { } part } => before.Parts.WithLump(part),
        ItemsSettled settled => before.Parts.WithLump(PartOf(settled, before)),
        ItemBought bought => before.Parts.WithLump(
            new(PartBasis.Bids, ByParty.Nothing.With(bought.Buyer, Bundle.Of(bought.Item))) { Owed = bought.Payment }),
        FirstPassSettled pass => before.Parts.WithLump(SettledPart.Aside(PartBasis.Answers, pass.Unwanted)),
        ItemsSetAside aside => before.Parts.WithLump(SettledPart.Aside(PartBasis.Agreement, aside.Items)),
        RestLeft left => before.Parts.WithLump(new(PartBasis.Agreement, ByParty.Nothing) { Unsettled = left.Things }),
        RestTakenUp => before.Parts.Less(before.Parts.LeftOver),
        ResultUndone => before.Parts.Undone(),
        AnswersCorrected when before.Phase != Phase.Questions =>
            Of(Emptied(before.Parts, part => part.Held.Overlaps(before.OnTheTable))),
        UncontestedReturned when before is { Phase: Phase.Settled, Outcome: not null } =>
            Format2.AllParts(before).Less(before.HandedOut.Uncontested.Together()),
        ThingsRelisted things => things.Repriced.Aggregate(
            before.Parts.Less(things.Released), (parts, change) => Repriced(parts, change, before)),
        _ => null,
    };

    private static SettledPart PartOf(ItemsSettled settled, PublicState before) => new(PartBasis.Bids, settled.Bought)
    {
        Owed = settled.Payment,
        Sold = settled.Sold,
        Unsettled = settled.Unsettled ?? Bundle.Empty,
        Prices = settled.Prices,
        AtReserve = Bundle.Of((settled.Prices ?? [])
            .Where(price => price.Amount == ItemAuction.Listed(before, price.Item))
            .Select(price => price.Item)),
        Priced = before.Auction!.Bundle,
        AtListed = settled.AtListed,
    };

    private static SettledParts Repriced(SettledParts parts, ItemAmount change, PublicState before)
    {
        var part = parts.Holding(change.Item)!;
        var more = before.Estate.Sharing(part.Bundles.HolderOf(change.Item)!.Value, change.Amount);
        return new(parts.All.Replace(part, part with
        {
            RestsOn = part.RestsOn == PartBasis.Answers ? PartBasis.Agreement : part.RestsOn,
            Owed = Payment.Net(part.Owed, more),
            Prices = part.Prices is null ? null : [.. part.Prices.Where(price => price.Item != change.Item)],
        }));
    }

    private static SettledParts Of(IEnumerable<SettledPart> parts) =>
        new([.. parts.Where(part => !IsBlank(part) || part.Priced.Count > 0)]);

    private static IEnumerable<SettledPart> Emptied(SettledParts parts, Func<SettledPart, bool> isTouched) =>
        parts.All.Select(part =>
            isTouched(part) ? part with { Bundles = ByParty.Nothing, Owed = null, Prices = null, Money = null } : part);
}
