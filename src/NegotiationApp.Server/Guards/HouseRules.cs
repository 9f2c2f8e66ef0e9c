using NegotiationApp.Server.Hosting;

namespace NegotiationApp.Server.Guards;

internal sealed class HouseRules(
    Doorkeeper doorkeeper, Janitor janitor, Eraser eraser, PublicAddress address, Throttle throttle, IConfiguration settings)
    : IHouseRules
{
    public bool NeedsCreationKey => doorkeeper.NeedsKey;

    public int RetentionDays => janitor.RetentionDays;

    public int AnswersDays => eraser.AnswersDays;

    public string? HelpUrl => settings["Help:Url"];

    public string LeaveUrl => settings["Help:LeaveUrl"] ?? "https://www.wikipedia.org/";

    public string? PrivacyUrl => settings["Privacy:Url"];

    public Uri PublicAddress(Uri page) => address.For(page);

    public Refusal? AdmitFile(Caller caller) => throttle.Spend(Allowance.Files, caller.Network);
}
