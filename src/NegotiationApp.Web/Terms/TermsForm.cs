namespace NegotiationApp.Web.Terms;

/// <summary>
/// The terms while someone fills them in. Each starts from the last draft, or else from a usual answer.
/// </summary>
internal sealed class TermsForm(AgreementTerms start, DateOnly today)
{
    public DocumentKind Document { get; set; } = start.Document ?? DocumentKind.Agreement;

    public string?[] FullNames { get; } = start.FullNames is [var first, var second] ? [first, second] : [null, null];

    public DateOnly? HandOverBy { get; set; } = start.HandOverBy ?? today.AddMonths(1);

    public bool AllListed { get; set; } = start.AllListed ?? false;

    public bool ShareLaterFinds { get; set; } = start.ShareLaterFinds ?? true;

    public DateOnly? PayBy { get; set; } = start.PayBy ?? today.AddMonths(3);

    /// <summary>One is a single sum.</summary>
    public int InstalmentCount { get; set; } = start.Instalments?.Count ?? 1;

    public decimal? Interest { get; set; } = start.Instalments?.Interest;

    public bool InterestIsUnclear { get; set; }

    public DateOnly? TransferBy { get; set; } = start.TransferBy ?? today.AddMonths(1);

    public DateOnly? RefinanceBy { get; set; } = start.RefinanceBy ?? today.AddMonths(6);

    public bool SellIfNotReleased { get; set; } = start.SellIfNotReleased ?? true;

    public bool BothPayMeanwhile { get; set; } = start.BothPayMeanwhile ?? false;

    public DateOnly? OfferBy { get; set; } = start.OfferBy ?? today.AddMonths(2);

    public Party? UsedUntilSaleBy { get; set; } = start.UsedUntilSaleBy;

    public Party? PaidUntilSaleBy { get; set; } = start.PaidUntilSaleBy;

    public Disposal Unwanted { get; set; } = start.Unwanted ?? Disposal.Sell;

    public Party? UnwantedSeenToBy { get; set; } = start.UnwantedSeenToBy;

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

    /// <summary>Only those that apply.</summary>
    public AgreementTerms ToTerms(TermsNeeded needed)
    {
        var terms = new AgreementTerms
        {
            Document = Document,
            FullNames = [.. FullNames.Select(name => name ?? "")],
            HandOverBy = HandOverBy,
            AllListed = AllListed,
            ShareLaterFinds = ShareLaterFinds,
            TransferBy = needed.Transfers ? TransferBy : null,
            Clauses = [.. Clauses.Select(TextChecks.OrNull).OfType<string>().Distinct()],
        };
        if (needed.Payment)
        {
            terms =
                terms with { PayBy = PayBy, Instalments = InstalmentCount > 1 ? new(InstalmentCount, Interest) : null };
        }

        if (needed.WithLoans.Count > 0)
        {
            terms = terms with
            {
                RefinanceBy = RefinanceBy,
                SellIfNotReleased = SellIfNotReleased,
                BothPayMeanwhile = BothPayMeanwhile,
            };
        }

        if (needed.Sale)
        {
            terms =
                terms with { OfferBy = OfferBy, UsedUntilSaleBy = UsedUntilSaleBy, PaidUntilSaleBy = PaidUntilSaleBy };
        }

        if (needed.SetAside.Count > 0 && SetAside is not null)
        {
            terms = terms with { SetAside = SetAside, SetAsideSeenToBy = SetAsideSeenToBy };
        }

        return needed.Unwanted.Count > 0
            ? terms with { Unwanted = Unwanted, UnwantedSeenToBy = UnwantedSeenToBy }
            : terms;
    }

    public Refusal? Obstacle(TermsNeeded needed) =>
        !needed.AreMetBy(ToTerms(needed)) ? Refusal.Invalid(RefusalCode.DateMissing)
        : needed.Payment && InstalmentCount > 1 && InterestIsUnclear ? Refusal.Invalid(
            RefusalCode.BadInterest, Limits.InterestPercent)
        : null;
}
