namespace NegotiationApp.Contracts.Services;

/// <summary>What whoever runs this server has set.</summary>
internal interface IHouseRules
{
    bool NeedsCreationKey { get; }

    /// <summary>How long an unused session is kept; zero for ever.</summary>
    int RetentionDays { get; }

    /// <summary>How long answers are kept after a case is over; zero for as long as the session.</summary>
    int AnswersDays { get; }

    /// <summary>Where someone who is afraid can get help.</summary>
    string? HelpUrl { get; }

    /// <summary>Where "Leave quickly" goes.</summary>
    string LeaveUrl { get; }

    string? PrivacyUrl { get; }

    /// <summary>The address for links that will be opened on another device.</summary>
    Uri PublicAddress(Uri page);

    /// <summary>Counts a file against the caller's allowance.</summary>
    Refusal? AdmitFile(Caller caller);
}
