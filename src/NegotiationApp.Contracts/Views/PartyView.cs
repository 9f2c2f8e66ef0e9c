namespace NegotiationApp.Contracts.Views;

/// <summary>What everyone may know of a party.</summary>
internal sealed record PartyView
{
    public required string Name { get; init; }

    public required DateTimeOffset? SeatTakenAt { get; init; }

    public required DateTimeOffset? SeatReissuedAt { get; init; }

    public required bool IsComputer { get; init; }

    public required bool AgreesToOpen { get; init; }

    public required DateTimeOffset? WaitedSince { get; init; }

    public required bool AgreesToDelete { get; init; }

    public required bool Confirmed { get; init; }

    public required int? ConfirmedAt { get; init; }

    public required int Answered { get; init; }

    public required WayOutChoice? WayOut { get; init; }

    public required Signature? Signature { get; init; }

    public required bool WaitedFor { get; init; }

    /// <summary>How many links to read along this party has given out.</summary>
    public int Advisers { get; init; }

    /// <summary>Whether they have marked the options. Which ones is private.</summary>
    public bool HasMarked { get; init; }

    /// <summary>Whether they have said that they would rather have sealed bids than an option.</summary>
    public bool PrefersBids { get; init; }

    /// <summary>Whether the other party's marks wait for theirs.</summary>
    [JsonIgnore]
    public bool IsAskedToMark { get; init; }

    /// <summary>When the list was last looked at through this seat's invitation.</summary>
    [JsonIgnore]
    public DateTimeOffset? ListLookedAt { get; init; }

    /// <summary>Since when the seat's present holder has been waited for. The wait for an earlier one is not theirs.</summary>
    [JsonIgnore]
    public DateTimeOffset? AskedAt => SeatReissuedAt > WaitedSince ? SeatReissuedAt : WaitedSince;
}
