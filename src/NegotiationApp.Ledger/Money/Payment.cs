namespace NegotiationApp.Ledger.Money;

internal sealed record Payment(Party From, decimal Amount)
{
    /// <summary>Two payments as one.</summary>
    public static Payment? Net(Payment? earlier, Payment? later) =>
        earlier is null || later is null ? earlier ?? later : FromFirst(earlier.Signed() + later.Signed());

    public static Payment FromFirst(decimal amount) => new(amount < 0 ? Party.Second : Party.First, Math.Abs(amount));

    public Payment Reversed() => this with { From = From.Other() };

    public decimal Signed() => From == Party.First ? Amount : -Amount;

    /// <summary>What it adds to a party's side.</summary>
    public decimal For(Party party) => party == From ? -Amount : Amount;

    /// <summary>A payment of nothing is no payment.</summary>
    public Payment? OrNull() => Amount > 0 ? this : null;
}
