namespace NegotiationApp.Web.Live;

/// <summary>The places on a <see cref="Trail"/>. One that starts with a slash can be reached from any screen.</summary>
internal static class Where
{
    public const string Undercut = "undercut";
    public const string Room = "room/";
    public const string BidCheck = "bid";
    public const string Result = "result";
    public const string Things = "things";
    public const string Sums = "sums";
    public const string Terms = "terms";
    public const string Signing = "signing";
    public const string Change = "change";
    public const string MovingThings = "move";
    public const string NotEnough = "not-enough";

    public const string List = "/list";
    public const string Lines = "/lines/";
    public const string Adding = "/add";
    public const string Counts = "/counts";
    public const string Keepsakes = "/things/";
    public const string Packing = "/packing";
    public const string Case = "/case";
    public const string Options = "/options";
    public const string Answers = "/answers";
    public const string Suggestion = "/suggestion";
    public const string SettledSoFar = "/settled";
    public const string Mail = "/mail";
    public const string PersonalLink = "/link";
    public const string WaysOut = "/ways";
}
