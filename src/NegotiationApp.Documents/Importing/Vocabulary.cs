namespace NegotiationApp.Documents.Importing;

/// <summary>
/// The words that lists use, in English, German, French, Spanish, Italian, Dutch, Portuguese, the Nordic languages,
/// Polish, Czech and Russian.
/// </summary>
internal static partial class Vocabulary
{
    // Within a role, earlier lines win over later ones when a table has both.
    private static readonly (Role Role, HashSet<string> Words)[] Headings =
    [
        (Role.Ignore, Set("no nr num id pos position ref sku serial lp date year datum jahr fecha owner photo")),
        (Role.Quantity, Set("quantity quantities qty qnty count units pieces pcs many anzahl menge stuck stk stuckzahl quantite qte cantidad cant unidades quantita qta aantal quantidade qtd antal antall ilosc pocet количество кол")),
        (Role.Value, Set("value values worth valuation estimate appraisal wert zeitwert schatzwert marktwert valeur estimation valor valore waarde varde værdi verdi wartosc hodnota стоимость")),
        (Role.Value, Set("price prices cost amount balance preis kaufpreis neupreis einzelpreis betrag prix montant precio importe prezzo importo prijs bedrag preco pris cena цена")),
        (Role.LineTotal, Set("total gesamt gesamtwert gesamtpreis summe totale totaal")),
        (Role.Category, Set("room rooms location area where raum zimmer ort standort piece lieu emplacement habitacion ubicacion estancia stanza luogo kamer ruimte comodo divisao rum rom pokoj pomieszczenie mistnost комната")),
        (Role.Category, Set("category group type section kategorie categorie categoria kategori kategoria категория")),
        (Role.Notes, Set("notes note comment comments remarks remark memo notiz notizen bemerkung bemerkungen anmerkung anmerkungen kommentar remarque remarques commentaire commentaires notas nota comentarios observaciones opmerking opmerkingen notities observacoes anteckningar uwagi poznamka примечание")),
        (Role.Name, Set("item items name thing things object asset assets article product property what title gegenstand gegenstande bezeichnung artikel objekt objet nom designation bien articulo objeto nombre oggetto articolo nome voorwerp naam artigo foremal namn genstand gjenstand navn przedmiot nazwa nazev polozka предмет название наименование")),
        (Role.Name, Set("description details beschreibung descripcion descrizione omschrijving beschrijving descricao beskrivning beskrivelse opis popis описание")),
    ];

    private static readonly HashSet<string> Totals = Set("total totals subtotal sum summe gesamt gesamtsumme gesamtwert zwischensumme insgesamt somme totale totaal subtotaal suma soma summa totalt razem celkem итого всего");
    private static readonly HashSet<string> BesideTotals =
        Set("grand sub sous net value general generale geral estimated");
    private static readonly HashSet<string> Debts = Set("mortgage loan debt overdraft hypothek darlehen kredit schulden pret dette hipoteca prestamo deuda mutuo hypotheek lening");
    private static readonly HashSet<string> Blanks = Set("na n a none unknown tbd tba null nan ka k nc unbekannt");
    private static readonly HashSet<string> Rooms = Set(
        "kitchen garage garden bedroom bathroom livingroom diningroom lounge study office attic loft basement cellar hall hallway shed masterbedroom guestroom "
        + "kuche wohnzimmer schlafzimmer esszimmer keller flur bad garten cuisine salon chambre cave jardin cocina dormitorio cucina soggiorno keuken woonkamer slaapkamer");

    /// <summary>The role that a heading names, how strongly, and whether the heading is that word alone.</summary>
    public static (Role Role, int Rank, bool Exact)? RoleOf(string heading)
    {
        var words = Words(InBrackets().Replace(Reading.Shorten(heading, 200), " "));
        if (words.Count > 4 || heading.Trim() is "#" or "№" or "N°")
        {
            return words.Count > 4 ? null : (Role.Ignore, 0, true);
        }

        // "Item no." is a number and "Total value" a total; otherwise the earliest role named wins, so that "Room name"
        // is a room.
        var ranks = Enumerable.Range(0, Headings.Length).Where(rank => Headings[rank].Words.Overlaps(words)).ToList();
        var roles = ranks.Select(rank => Headings[rank].Role).ToList();
        return (ranks, roles) switch
        {
            _ when words is ["number" or "no", "of", ..] or ["number"] =>
                (Role.Quantity, Headings.Length, words.Count == 1),
            _ when words is [_, "number" or "code"] => (Role.Ignore, 0, false),
            ([], _) => null,
            (_, [Role.Value, ..]) when roles.Contains(Role.LineTotal) => (Role.LineTotal, 0, false),
            (_, [Role.Name, Role.Name]) => (Role.Name, ranks[1], false),
            _ => (roles[0], ranks[0], words.Count == 1 && !heading.Any(char.IsDigit)),
        };
    }

    public static bool IsTotal(string text) =>
        Words(text) is var words
            && words.Any(Totals.Contains)
            && words.All(word => Totals.Contains(word) || BesideTotals.Contains(word));

    public static bool MentionsTotal(string text) =>
        Words(text) is [var first, ..] words && (Totals.Contains(first) || Totals.Contains(words[^1]));

    public static bool MentionsDebt(string text) => Debts.Overlaps(Words(text));

    public static bool IsRoom(string text) => Rooms.Contains(string.Concat(Words(text)));

    /// <summary>Says that there is no value: "n/a", "?", a dash.</summary>
    public static bool IsBlank(string text) => !text.Any(char.IsDigit) && Words(text).All(Blanks.Contains);

    private static HashSet<string> Set(string words) => [.. Words(words, most: int.MaxValue)];

    private static List<string> Words(string text, int most = 12)
    {
        var bare = string.Concat(CamelHump()
            .Replace(text, " ")
            .Normalize(NormalizationForm.FormD)
            .Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.NonSpacingMark));
        return [.. Word().Matches(bare.ToLowerInvariant().Replace('ł', 'l')).Take(most).Select(match => match.Value)];
    }

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex CamelHump();

    [GeneratedRegex(@"[(\[][^)\]]*[)\]]")]
    private static partial Regex InBrackets();
}
