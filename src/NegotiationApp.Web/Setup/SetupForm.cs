using NegotiationApp.Importer.Items;
using NegotiationApp.Importer.Language;

namespace NegotiationApp.Web.Setup;

/// <summary>The set-up page's fields, kept in the tab until the session exists.</summary>
internal sealed class SetupForm
{
    public Occasion Occasion { get; set; }

    public bool Mediator { get; set; }

    public string? First { get; set; }

    public string? Second { get; set; }

    public string? Title { get; set; }

    public Procedure Procedure { get; set; }

    public string? Shares { get; set; }

    public string? Currency { get; set; }

    public bool ListComesLater { get; set; }

    public Result<NewSession> ToRequest(ImportedList? list, Words words) => Claims.Parse(Shares).Map(claims => new NewSession
    {
        Title = TextChecks.OrNull(Title)
            ?? Words.WithoutDirectionMarks(words[PhraseCode.And.With(First?.Trim(), Second?.Trim())]).Shorten(Limits.Title),
        Parties = [First, Second],
        Items = list?.ToDrafts(ItemList.Empty.NextId),
        HeadStart = true,
        Occasion = Occasion,
        Mediator = Mediator,
        Procedure = Procedure,
        Questions = Questions.Short,
        Reserves = true,
        Claims = claims,
        Currency = TextChecks.OrNull(Currency) ?? list?.Currency ?? UsualCurrency(words),
    });

    /// <summary>For a list that names none.</summary>
    public static string UsualCurrency(Words words) => words == Words.English ? Ledger.Money.Currency.Default : "EUR";
}
