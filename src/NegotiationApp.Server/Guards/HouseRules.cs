using NegotiationApp.Server.Hosting;

namespace NegotiationApp.Server.Guards;

internal sealed class HouseRules(
    Doorkeeper doorkeeper,
    PublicAddress address,
    Throttle throttle,
    IOptions<RetentionOptions> retention,
    IOptions<HelpOptions> help,
    IOptions<PrivacyOptions> privacy) : IHouseRules
{
    public bool NeedsCreationKey => doorkeeper.NeedsKey;

    public int RetentionDays => retention.Value.Days;

    public int AnswersDays => retention.Value.AnswersDays;

    public string? HelpUrl => help.Value.Url;

    public string LeaveUrl => help.Value.LeaveUrl;

    public string? PrivacyUrl => privacy.Value.Url;

    public Uri PublicAddress(Uri page) => address.For(page);

    public Refusal? AdmitFile(Caller caller) => throttle.Spend(Allowance.Files, caller.Network);
}
