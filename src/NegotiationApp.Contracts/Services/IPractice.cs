using NegotiationApp.Contracts.Teaching;

namespace NegotiationApp.Contracts.Services;

/// <summary>Sessions for trying things out. They are ordinary sessions that delete themselves.</summary>
internal interface IPractice
{
    /// <summary>Returns the token of the person's seat.</summary>
    Task<Result<string>> AgainstComputerAsync(Sample sample, string language);

    /// <summary>Returns the mediator's token.</summary>
    Task<Result<string>> SideBySideAsync(string language);

    /// <summary>The same with the things and shares of an example. Its values stay out of the session.</summary>
    Task<Result<string>> SideBySideAsync(Example example, Procedure procedure, string language);

    /// <summary>Plays an example in memory, and stores nothing.</summary>
    Task<Result<WorkedExample>> WorkOutAsync(Example example);

    /// <summary>Side by side, the seats' tokens follow from the mediator's, so that one link opens all three.</summary>
    string SeatToken(string mediatorToken, Party party);
}

internal enum Sample
{
    Flat,
    Separation,
    Inheritance,
}
