namespace NegotiationApp.Importer.Feedback;

internal static class ImportLimits
{
    public const int MostBytes = 5 * 1024 * 1024;
    public const int MostRows = 10_000;

    public static Refusal TooManyBytes { get; } = Refusal.TooLarge(RefusalCode.FileTooLarge);

    public static Refusal TooManyRows { get; } = Refusal.TooLarge(RefusalCode.TooManyRows, MostRows);
}
