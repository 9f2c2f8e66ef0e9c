using System.Globalization;

namespace NegotiationApp.Ledger.Money;

/// <summary>A currency, by its ISO 4217 code.</summary>
internal readonly record struct Currency(string Code)
{
    public const string Default = "USD";

    // ISO 4217, with the codes that were withdrawn in recent years.
    private static readonly HashSet<string> Codes = [.. """
        AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD BTN BWP BYN BZD CAD CDF
        CHE CHF CHW CLF CLP CNY COP COU CRC CUC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD
        GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP
        LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MXV MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN
        PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SLL SOS SRD SSP STN SVC SYP SZL THB TJS
        TMT TND TOP TRY TTD TWD TZS UAH UGX USD USN UYI UYU UYW UZS VED VES VND VUV WST XAF XAG XAU XCD XCG XDR XOF XPD
        XPF XPT XTS XXX YER ZAR ZMW ZWG ZWL
        """.Split()];

    public static IEnumerable<string> AllCodes => Codes.Where(code => code.Length > 0);

    public bool Exists => Codes.Contains(Code);

    public int Decimals => Code switch
    {
        "BIF" or "CLP" or "DJF" or "GNF" or "ISK" or "JPY" or "KMF" or "KRW"
            or "PYG" or "RWF" or "UGX" or "VND" or "VUV" or "XAF" or "XOF" or "XPF" => 0,
        "BHD" or "IQD" or "JOD" or "KWD" or "LYD" or "OMR" or "TND" => 3,
        _ => 2,
    };

    public decimal SmallestUnit => new(1, 0, 0, false, (byte)Decimals);

    public string Format(decimal amount, CultureInfo? culture = null)
    {
        culture ??= CultureInfo.InvariantCulture;
        var sign = Code switch { "USD" => "$", "EUR" => "€", "GBP" => "£", _ => Code };
        var number = Math.Abs(amount).ToString(decimal.IsInteger(amount) ? "N0" : $"N{Decimals}", culture);
        var signFollows = culture.NumberFormat.CurrencyPositivePattern is 1 or 3;
        var sum = signFollows ? $"{number}\u00A0{sign}" : sign == Code ? $"{sign}\u00A0{number}" : $"{sign}{number}";
        return amount < 0 ? $"−{sum}" : sum;
    }

    /// <summary>To the nearest smallest unit, with a half going up.</summary>
    public decimal Round(decimal amount) => Math.Floor((amount / SmallestUnit) + 0.5m) * SmallestUnit;
}
