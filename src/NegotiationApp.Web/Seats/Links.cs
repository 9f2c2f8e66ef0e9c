using Microsoft.AspNetCore.Components;

namespace NegotiationApp.Web.Seats;

/// <summary>
/// Secrets travel after the #, which browsers never send in a request or a referrer. Each tab thus has its own seat.
/// </summary>
internal sealed class Links(NavigationManager navigation, IHouseRules house)
{
    public const string SessionWithoutSecret = "s";

    /// <summary>The secret in this page's address, without punctuation that a chat app may have added.</summary>
    public string Secret => new Uri(navigation.Uri).Fragment.Trim('#', '.', ',', ')', '!');

    public static string Session(string token) => $"s#{token}";

    public static string Print(string token) => $"print#{token}";

    /// <summary>
    /// Holds no secret, so that it can be passed around: whoever opens it sees the replay through their own seat.
    /// </summary>
    public static string Replay(Guid session, string? step = null) =>
        $"replay/{session}{(step is null ? "" : $"?step={step}")}";

    /// <summary>Holds no secret, since the address may show on a shared screen.</summary>
    public static string Room(Guid session) => $"room/{session}";

    public static string Teaching(string mediatorToken) => $"teach#{mediatorToken}";

    public static string Desk(string secret) => $"desk#{secret}";

    public static string Invitation(string secret) => $"join#{secret}";

    /// <summary>Where links for other devices begin.</summary>
    public Uri Base => field ??= house.PublicAddress(new Uri(navigation.BaseUri));

    public string Absolute(string link) => Base.AbsoluteUri + link;
}
