namespace NegotiationApp.Web.Terms;

internal enum Paying
{
    InOneSum,
    FromTheSale,
    ByInstalments,
    FirstSumThenTheRest,
}

/// <summary>
/// The terms while someone fills them in. Each starts from the last draft, or else from a usual answer.
/// </summary>
internal sealed class TermsForm(AgreementTerms start, TermsNeeded needed, DateOnly today)
{
    private const int UsualPayOutDays = 14;
    private const int UsualInstalments = 12;

    private Paying paying = start switch
    {
        { FirstSum: not null } => Paying.FirstSumThenTheRest,
        { Instalments: not null } => Paying.ByInstalments,
        { PayFromSale: true } when needed.Sale => Paying.FromTheSale,
        { PayBy: null } when needed.SoldNow.Count > 0 => Paying.FromTheSale,
        _ => Paying.InOneSum,
    };

    public DocumentKind Document { get; set; } = start.Document ?? DocumentKind.Agreement;

    public string?[] FullNames { get; } = start.FullNames is [var first, var second] ? [first, second] : [null, null];

    public DateOnly? HandOverBy { get; set; } = start.HandOverBy ?? today.AddMonths(1);

    public DateOnly? TitleBy { get; set; } = start.TitleBy ?? today.AddMonths(3);

    public bool ShareLaterFinds { get; set; } = start.ShareLaterFinds ?? true;

    public DateOnly? PayBy { get; set; } = start.PayBy ?? today.AddMonths(3);

    public Paying Paying
    {
        get => paying == Paying.FromTheSale && !needed.Sale ? Paying.InOneSum : paying;
        set
        {
            paying = value;
            InstalmentCount = value == Paying.ByInstalments && InstalmentCount == 1 ? UsualInstalments : InstalmentCount;
        }
    }

    public decimal? FirstSum { get; set; } = start.FirstSum?.Amount;

    public DateOnly? FirstSumBy { get; set; } = start.FirstSum?.By ?? today.AddMonths(1);

    /// <summary>One is the rest of the payment in a single sum.</summary>
    public int InstalmentCount { get; set; } = start.Instalments?.Count ?? 1;

    public decimal? Interest { get; set; } = start.Instalments?.Interest;

    public bool InterestIsUnclear { get; set; }

    public DateOnly? TransferBy { get; set; } = start.TransferBy ?? today.AddMonths(1);

    public DateOnly? DebtsBy { get; set; } = start.DebtsBy ?? today.AddMonths(3);

    public int PayOutDays { get; set; } = start.PayOutDays ?? UsualPayOutDays;

    public DateOnly? RefinanceBy { get; set; } = start.RefinanceBy ?? today.AddMonths(6);

    public bool SellIfNotReleased { get; set; } = start.SellIfNotReleased ?? true;

    public bool BothPayMeanwhile { get; set; } = start.BothPayMeanwhile ?? false;

    public DateOnly? OfferBy { get; set; } = start.OfferBy ?? today.AddMonths(2);

    public Party? UsedUntilSaleBy { get; set; } = start.UsedUntilSaleBy;

    public Party? PaidUntilSaleBy { get; set; } = start.PayOutDays is null
        ? start.PaidUntilSaleBy ?? needed.SoldLater.Select(id => (Party?)needed.Balance.Estate.Items[id].Deferred!.UsedBy).FirstOrDefault()
        : start.PaidUntilSaleBy;

    public Disposal Unwanted { get; set; } = start.Unwanted ?? Disposal.Sell;

    public Party? UnwantedSeenToBy { get; set; } = start.UnwantedSeenToBy;

    public Dictionary<int, SecondLook> SecondLooks { get; } = (start.SecondLooks ?? []).ToDictionary(look => look.Item);

    /// <summary>Both wanted these things, so nothing happens to them unless someone chooses it.</summary>
    public Disposal? SetAside { get; set; } = start.SetAside;

    public Party? SetAsideSeenToBy { get; set; } = start.SetAsideSeenToBy;

    public List<string?> Clauses { get; } = [.. start.Clauses ?? []];

    public void LeaveRoomForAClause()
    {
        if (Clauses.Count < Limits.Clauses && !Clauses.Exists(string.IsNullOrWhiteSpace))
        {
            Clauses.Add(null);
        }
    }

    public void AddClause(string clause)
    {
        if (Clauses.FindIndex(string.IsNullOrWhiteSpace) is >= 0 and var blank)
        {
            Clauses[blank] = clause;
        }
        else
        {
            Clauses.Add(clause);
        }
    }

    /// <summary>Only those that apply. The split may have changed since the form was opened.</summary>
    public AgreementTerms ToTerms(TermsNeeded now)
    {
        var (hasLoans, hasUnwanted, hasSetAside) = (now.WithLoans.Count > 0, now.Unwanted.Count > 0, now.SetAside.Count > 0);
        return (now.Payment ? PaymentTerms() : new()) with
        {
            Document = Document,
            FullNames = [.. FullNames.Select(name => name ?? "")],
            HandOverBy = now.HandOver ? HandOverBy : null,
            TitleBy = now.Titled.Count > 0 ? TitleBy : null,
            ShareLaterFinds = ShareLaterFinds,
            TransferBy = now.Transfers ? TransferBy : null,
            DebtsBy = now.Debts ? DebtsBy : null,
            RefinanceBy = hasLoans ? RefinanceBy : null,
            SellIfNotReleased = hasLoans ? SellIfNotReleased : null,
            BothPayMeanwhile = hasLoans ? BothPayMeanwhile : null,
            OfferBy = now.SoldNow.Count > 0 ? OfferBy : null,
            UsedUntilSaleBy = now.SoldNow.Count > 0 ? UsedUntilSaleBy : null,
            PaidUntilSaleBy = now.Sale ? PaidUntilSaleBy : null,
            PayOutDays = now.Sale ? PayOutDays : null,
            Unwanted = hasUnwanted ? Unwanted : null,
            UnwantedSeenToBy = hasUnwanted ? UnwantedSeenToBy : null,
            SecondLooks = [.. SecondLooks.Values.Where(look => now.Unwanted.Contains(look.Item)).OrderBy(look => look.Item)],
            SetAside = hasSetAside ? SetAside : null,
            SetAsideSeenToBy = hasSetAside && SetAside is not null ? SetAsideSeenToBy : null,
            Clauses = [.. Clauses.Select(TextChecks.OrNull).OfType<string>().Distinct()],
        };
    }

    public AgreementTerms PaymentTerms() => Paying switch
    {
        Paying.FromTheSale => new() { PayFromSale = true },
        Paying.ByInstalments => new() { PayBy = PayBy, Instalments = new(InstalmentCount, Interest) },
        Paying.FirstSumThenTheRest => new()
        {
            FirstSum = (FirstSum, FirstSumBy) is ({ } amount, { } day) ? new(amount, day) : null,
            PayBy = PayBy,
            Instalments = InstalmentCount > 1 || Interest > 0 ? new(InstalmentCount, Interest) : null,
        },
        _ => new() { PayBy = PayBy },
    };

    public Refusal? Obstacle(TermsNeeded now) => (now.Payment ? Paying : Paying.InOneSum) switch
    {
        _ when !now.AreMetBy(ToTerms(now)) => Refusal.Invalid(RefusalCode.DateMissing),
        Paying.FirstSumThenTheRest when FirstSumBy is null => Refusal.Invalid(RefusalCode.DateMissing),
        Paying.FirstSumThenTheRest when FirstSum is null =>
            Refusal.Invalid(RefusalCode.BadFirstSum, new Sum(now.Balance.Payment!.Amount, now.Balance.Estate.Currency)),
        Paying.ByInstalments or Paying.FirstSumThenTheRest when InterestIsUnclear =>
            Refusal.Invalid(RefusalCode.BadInterest, Limits.InterestPercent),
        _ => null,
    };
}
