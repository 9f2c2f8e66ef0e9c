using System.Numerics;

namespace NegotiationApp.Web.Options;

internal enum PensionChoice
{
    ByTheShares,
    EachTheirOwn,
    OtherAmounts,
}

/// <summary>An option while someone edits it. It starts from another, or from the case as it is.</summary>
internal sealed class OptionForm
{
    private const int Hundredths = 10_000;

    private readonly ByParty<int> claimsAtFirst;
    private readonly Option source;

    public OptionForm(Option source, SessionView view, DateOnly today)
    {
        (this.source, claimsAtFirst) = (source, source.ClaimsOr(view.Claims));
        FirstPercent = PercentOf(claimsAtFirst);
        Things = [.. Offered(source, view).Select(id => new ThingChoice(id, source.Things?.Find(thing => thing.Item == id), today))];
        PaidFrom = source.PaidFrom ?? (source.PayBy is null ? PaidFrom.Savings : PaidFrom.Later);
        PayBy = source.PayBy ?? today.AddYears(1);
        var side = source.SidePayment ?? view.Deals.SidePayment;
        (SidePayer, SideAmount) = (side?.From ?? view.You ?? Party.First, side?.OrNull()?.Amount);

        var facts = (source with { Things = null, PaidFrom = null, Money = [.. (source.Money ?? []).Where(IsShared)] }).On(view.Facts);
        foreach (var share in ChosenShares.In(facts))
        {
            FirstsParts[share.Item] = Math.Abs(share.Amounts.First);
        }

        var pensions = view.Items.SharedMoney.Where(line => line.Pension).ToList();
        Pensions = !pensions.Exists(line => FirstsParts.ContainsKey(line.Id)) ? PensionChoice.ByTheShares
            : pensions.TrueForAll(line => OwnPart(line) is { } own && FirstsParts.GetValueOrDefault(line.Id) == own) ? PensionChoice.EachTheirOwn
            : PensionChoice.OtherAmounts;

        bool IsShared(OptionMoney money) => view.Items.SharedMoney.Any(line => line.Id == money.Item);
    }

    public string? Name { get; set; }

    public decimal? FirstPercent { get; set; }

    public List<ThingChoice> Things { get; }

    public PaidFrom PaidFrom { get; set; }

    public DateOnly? PayBy { get; set; }

    public PensionChoice Pensions { get; set; }

    /// <summary>The first party's part of a line, without a sign. A line with none is shared by the claims.</summary>
    public Dictionary<int, decimal?> FirstsParts { get; } = [];

    public Party SidePayer { get; set; }

    public decimal? SideAmount { get; set; }

    /// <summary>The labels of the fields whose text is no amount.</summary>
    public HashSet<string> Unclear { get; } = [];

    public Result<Option> ToOption(SessionView view)
    {
        var obstacle = (FirstPercent is > 0 and < 100 ? null : Refusal.Invalid(RefusalCode.BadPercent))
            ?? Things.Select(thing => thing.Obstacle(view.Items)).FirstOrDefault(refusal => refusal is not null)
            ?? Unclear.Select(label => Refusal.Invalid(RefusalCode.AmountUnclear, label)).FirstOrDefault();
        if (obstacle is not null)
        {
            return obstacle;
        }

        var (claims, side) = (ClaimsTyped(), new Payment(SidePayer, SideAmount ?? 0));
        return new Option
        {
            Claims = view.Estate.HasTheShares(claims) && source.Claims is null ? null : [.. claims],
            Things = [.. Things.Select(thing => thing.ToThing()).OfType<OptionThing>()],
            Money = [.. view.Items.SharedMoney.Select(line => MoneyOf(line, view)).OfType<OptionMoney>()],
            SidePayment = side.OrNull() == view.Deals.SidePayment ? null : side,
            PaidFrom = PaidFrom == PaidFrom.Savings ? null : PaidFrom,
            PayBy = PaidFrom == PaidFrom.Later ? PayBy : null,
        };
    }

    private static decimal PercentOf(ByParty<int> claims) => Math.Round(100m * claims.First / claims.Sum(), 2);

    private static decimal? OwnPart(Item line) => line.Holder is { } holder ? holder == Party.First ? line.Value : 0 : null;

    // Things that one sum of the bids covers can only be named together.
    private static IEnumerable<int> Offered(Option source, SessionView view)
    {
        var large = view.Items.Large().Concat(view.OpenThing is { } open ? [open] : []).Concat(source.Named).ToList();
        return large.Concat(large.SelectMany(id => view.Deals.BidSumFor(id)?.Things ?? Bundle.Empty))
            .Distinct()
            .Where(id => view.Items.Find(id) is not null && view.Items.LineOf(id) is Thing { GoesWith: null });
    }

    // Two to one is shown as 66.67, and stays exact unless someone types another figure.
    private ByParty<int> ClaimsTyped()
    {
        var first = (int)Math.Round(FirstPercent!.Value * 100);
        var common = (int)BigInteger.GreatestCommonDivisor(first, Hundredths);
        return FirstPercent == PercentOf(claimsAtFirst) ? claimsAtFirst : new(first / common, (Hundredths - first) / common);
    }

    private OptionMoney? MoneyOf(Item line, SessionView view)
    {
        var part = (line.Pension, Pensions) switch
        {
            (true, _) when PaidFrom == PaidFrom.Pension => null,
            (true, PensionChoice.ByTheShares) => null,
            (true, PensionChoice.EachTheirOwn) => OwnPart(line),
            _ => FirstsParts.GetValueOrDefault(line.Id),
        };
        var whole = line.Value!.Value;
        return part * (whole < 0 ? -1 : 1) is { } first ? new(line.Id, [first, whole - first])
            : view.Deals.Differences.Exists(difference => difference.Item == line.Id) ? new(line.Id)
            : null;
    }
}
