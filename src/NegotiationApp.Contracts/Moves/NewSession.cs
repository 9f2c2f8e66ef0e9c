namespace NegotiationApp.Contracts.Moves;

[JsonConverter(typeof(CamelCase<Procedure>))]
internal enum Procedure
{
    Guided,
    Simplified,
    Original,
}

/// <summary>Which questions the guided procedure asks before a proposal.</summary>
[JsonConverter(typeof(CamelCase<Questions>))]
internal enum Questions
{
    /// <summary>About two sides of the whole pile.</summary>
    Whole,

    /// <summary>About a handful, at most three items a side. They only steer, as ratings do.</summary>
    Short,
}

/// <summary>A request for a new session, not yet checked.</summary>
internal sealed record NewSession
{
    public string? Title { get; init; }

    public IReadOnlyList<string?>? Parties { get; init; }

    public IReadOnlyList<ItemDraft?>? Items { get; init; }

    public Procedure? Procedure { get; init; }

    public Questions? Questions { get; init; }

    public IReadOnlyList<int>? Claims { get; init; }

    public string? Currency { get; init; }

    public bool? FirstPass { get; init; }

    /// <summary>
    /// Gives a reserve to each thing with a loan, and to one that outweighs the rest, unless it says no.
    /// </summary>
    public bool? Reserves { get; init; }

    public bool? Mediator { get; init; }

    /// <summary>For a case that follows from another: each item's photo, if it has one.</summary>
    [JsonIgnore]
    public IReadOnlyList<string?>? Photos { get; init; }

    /// <summary>
    /// The order of prompts that the pages use: the list may start empty, questions are short, and a party can begin
    /// before the other has confirmed.
    /// </summary>
    public bool? HeadStart { get; init; }

    [JsonIgnore]
    public Occasion? Occasion { get; init; }

    [JsonIgnore]
    public bool Practice { get; init; }

    [JsonIgnore]
    public Party? Computer { get; init; }
}
