namespace NegotiationApp.Contracts.Services;

/// <summary>
/// One secret opens all of a mediator's cases. It gives no more sight of any than that case's own link.
/// </summary>
internal interface IDesks
{
    Task<Result<string>> CreateAsync(Caller caller);

    /// <summary>The desk's current cases or its archived ones, newest first.</summary>
    Task<Result<List<DeskCase>>> CasesAsync(string desk, bool archived);

    /// <summary>
    /// The same for the desk's page, which also shows cases that it can no longer open, and archived ones that have a new message.
    /// </summary>
    Task<Result<List<DeskCase>>> ToShowAsync(string desk, bool archived);

    Task<Result<Guid>> AddAsync(string desk, string? mediatorToken);

    Task<Result<Guid>> ArchiveAsync(string desk, Guid session, bool archived);

    /// <summary>
    /// Moves a desk to a new secret. Whoever had the old one could read its cases' links, so those are replaced too. If
    /// it is refused half way, asking again with the same secrets finishes it.
    /// </summary>
    Task<Result<string>> ReplaceAsync(string desk, string fresh);

    /// <summary>How many of the desk's cases have been deleted, leaving out those that were dismissed.</summary>
    Task<Result<int>> DeletionsAsync(string desk);

    /// <summary>Dismisses only as many as were shown, since another case may have gone meanwhile.</summary>
    Task<Result<int>> DismissDeletionsAsync(string desk, int shown);

    Task<Result<DeskProfile>> ProfileAsync(string desk);

    /// <summary>The name goes onto every case on the desk that nobody has signed yet.</summary>
    Task<Result<DeskProfile>> SetProfileAsync(string desk, DeskProfile profile);

    /// <summary>Calls back, on any thread, when the desk gains or archives a case, or a case has a message.</summary>
    IDisposable OnChange(string desk, Action changed);
}

/// <summary>What a mediator keeps for all their cases.</summary>
internal sealed record DeskProfile(string? MediatorName, IReadOnlyList<string> Clauses);

/// <summary>A case as a desk lists it.</summary>
internal sealed record DeskCase(
    Guid Id,
    string MediatorToken,
    bool Archived,
    string Title,
    Phase Phase,
    bool Paused,
    ByParty<PartyView> Parties,
    OutcomeKind? Outcome,
    DateTimeOffset? DeleteOn)
{
    /// <summary>The case cannot be read, so nothing else here is known of it.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool SetAside { get; init; }

    /// <summary>Its link was replaced away from this desk, so only its title is known.</summary>
    [JsonIgnore]
    public bool IsLocked { get; init; }

    [JsonIgnore]
    public bool HasFollowUp { get; init; }

    /// <summary>What the pages call its outcome, if it has one.</summary>
    [JsonIgnore]
    public object? Heading { get; init; }

    public DueDate? Due { get; init; }

    public bool HasNewMessage { get; init; }

    public static DeskCase Of(SessionView view, string token, bool archived) =>
        new(
            view.Id, token, archived,
            view.Title, view.Phase, view.Paused, view.Parties, view.Outcome?.Kind, view.DeleteOn)
        {
            Due = view.Due,
            Heading = view.Outcome is null ? null : Guarantee.Heading(view),
            HasFollowUp = view.History.HasFollowUp,
        };
}
