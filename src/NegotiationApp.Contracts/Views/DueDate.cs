namespace NegotiationApp.Contracts.Views;

[JsonConverter(typeof(CamelCase<Milestone>))]
internal enum Milestone
{
    List,
    Split,
    Signatures,
}

/// <summary>The day by which the mediator wants a milestone reached. Nothing is decided by its passing.</summary>
internal sealed record DueDate(Milestone For, DateOnly On)
{
    /// <summary>Null once the case is over.</summary>
    public static Milestone? NextIn(Phase phase) => phase switch
    {
        Phase.List => Milestone.List,
        Phase.Settled => Milestone.Signatures,
        Phase.Signed or Phase.Ended => null,
        _ => Milestone.Split,
    };

    /// <param name="today">The reader's own day.</param>
    public bool IsOverdue(DateOnly today) => On < today;
}
