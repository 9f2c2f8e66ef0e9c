namespace NegotiationApp.Ledger.Money;

/// <summary>
/// A list that equals another with the same entries, so that a record which holds it can be compared.
/// </summary>
internal class ValueList<T> : List<T>
{
    public override bool Equals(object? obj) => obj is ValueList<T> other && this.SequenceEqual(other);

    public override int GetHashCode() => Count;
}
