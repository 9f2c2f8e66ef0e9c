using System.Globalization;

namespace NegotiationApp.Ledger.Money;

/// <summary>A currency, by its ISO 4217 code.</summary>
internal readonly record struct Currency(string Code)
{
    public const string Default = "USD";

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
