using System.Globalization;

namespace NegotiationApp.Wording;

/// <summary>
/// How each language writes amounts and dates. It is stated here, since a host without ICU would otherwise show
/// German words but read "450.000" the English way.
/// </summary>
internal static class Cultures
{
    public static CultureInfo Spanish { get; } = Continental(
        "es",
        months: "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
        days: "domingo lunes martes miércoles jueves viernes sábado",
        longDate: "dddd, d 'de' MMMM 'de' yyyy",
        shortDate: "d/M/yyyy");

    public static CultureInfo German { get; } = Continental(
        "de",
        months: "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
        days: "Sonntag Montag Dienstag Mittwoch Donnerstag Freitag Samstag",
        longDate: "dddd, d. MMMM yyyy",
        shortDate: "dd.MM.yyyy");

    /// <summary>A language that writes 1.234,56 € and 60 %.</summary>
    private static CultureInfo Continental(
        string language, string months, string days, string longDate, string shortDate)
    {
        var culture = new CultureInfo(language, useUserOverride: false);
        var (numbers, dates) = (culture.NumberFormat, culture.DateTimeFormat);
        numbers.NumberDecimalSeparator = numbers.PercentDecimalSeparator = ",";
        numbers.NumberGroupSeparator = numbers.PercentGroupSeparator = ".";
        numbers.CurrencyPositivePattern = 3;
        dates.MonthNames = dates.MonthGenitiveNames = [.. months.Split(' '), ""];
        dates.DayNames = days.Split(' ');
        (dates.LongDatePattern, dates.ShortDatePattern) = (longDate, shortDate);
        return CultureInfo.ReadOnly(culture);
    }
}
