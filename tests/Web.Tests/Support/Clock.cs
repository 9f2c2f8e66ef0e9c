namespace Web.Tests.Support;

/// <summary>A date that the test sets. Timers stay real, so nothing fires when it jumps.</summary>
internal sealed class Clock : TimeProvider
{
    public DateTimeOffset Now { get; set; } = DateTimeOffset.UtcNow;

    public override DateTimeOffset GetUtcNow() => Now;
}
