using NegotiationApp.Server.Hosting;

namespace NegotiationApp.Server.Guards;

internal sealed class HouseRules(Doorkeeper doorkeeper, Janitor janitor, PublicAddress address, Throttle throttle)
    : IHouseRules
{
    public bool NeedsCreationKey => doorkeeper.NeedsKey;

    public int RetentionDays => janitor.RetentionDays;

    public Uri PublicAddress(Uri page) => address.For(page);

    public Refusal? AdmitFile(Caller caller) => throttle.Spend(Allowance.Files, caller.Network);
}
