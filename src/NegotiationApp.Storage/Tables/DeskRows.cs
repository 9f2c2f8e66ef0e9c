using System.Text.Json.Serialization;

namespace NegotiationApp.Storage.Tables;

/// <summary>A mediator's desk, known only by the hash of its secret.</summary>
internal sealed class DeskRow
{
    public required string Hash { get; init; }

    public string? MediatorName { get; init; }

    /// <summary>A JSON array of strings.</summary>
    public string? Clauses { get; init; }

    /// <summary>
    /// How many of its cases were deleted since its holder last hid that news. It is left out of a copy's digest, so that a
    /// deletion does not count as a change to the desk.
    /// </summary>
    [JsonIgnore]
    public int DeletedCases { get; init; }
}

internal sealed class DeskCaseRow
{
    public required string DeskHash { get; init; }

    public Guid SessionId { get; init; }

    /// <summary>The case's mediator token, encrypted with a key that only the desk's secret gives.</summary>
    public required byte[] Sealed { get; init; }

    public bool Archived { get; init; }

    /// <summary>
    /// The number of the sealed link. Recovery cannot unseal it, yet must know whether it still works.
    /// </summary>
    public int? Link { get; init; }
}

/// <summary>The address by which a desk can be recovered, and the one mail that may be waiting for it.</summary>
internal sealed record DeskAddressRow(string DeskHash, string Address, string Language, string StopSecret)
{
    public bool Confirmed { get; init; }

    /// <summary>
    /// Of the secret in the latest link: one that confirms the address or, after that, recovers the desk.
    /// </summary>
    public string? SecretHash { get; init; }

    public long SecretUntil { get; init; }

    public long? MailDueAt { get; init; }

    public int Failures { get; init; }

    /// <inheritdoc cref="AddressRow.IsUndeliverable"/>
    public bool IsUndeliverable() => this is { Confirmed: false, SecretHash: null, SecretUntil: > 0 };
}
