namespace NegotiationApp.Contracts.Services;

/// <summary>What whoever runs this server has set.</summary>
internal interface IHouseRules
{
    bool NeedsCreationKey { get; }

    /// <summary>How long an unused session is kept; zero for ever.</summary>
    int RetentionDays { get; }

    /// <summary>The address for links that will be opened on another device.</summary>
    Uri PublicAddress(Uri page);

    /// <summary>Counts a file against the caller's allowance.</summary>
    Refusal? AdmitFile(Caller caller);
}
