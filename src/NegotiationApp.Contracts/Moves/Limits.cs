namespace NegotiationApp.Contracts.Moves;

/// <summary>The bounds on a session, all well above real use.</summary>
internal static class Limits
{
    public const int SimplifiedPile = 12;
    public const int Pile = 200;
    public const int ComfortablePile = 30;
    public const int LongList = 60;
    public const int Corrections = 3;
    public const int AFewMore = 5;
    public const int TradesInARow = 10;
    public const int Steps = 10_000;
    public const int Items = 2000;
    public const int ItemId = 20_000;
    public const int Quantity = 1_000_000;
    public const int SinglePieces = 50;
    public const int Photos = 4000;
    public const int PhotoMegabytes = 500;
    public const int Note = 1000;
    public const int Messages = 200;
    public const int Advisers = 5;
    public const int KeptClauses = 50;
    public const int Reason = 300;
    public const int Disputes = 200;
    public const int Clause = 2000;
    public const int Clauses = 20;
    public const int OptionsEach = 2;
    public const int Markings = 3;
    public const int PayOutDays = 365;
    public const int Instalments = 360;
    public const int InterestPercent = 25;
    public const int YearsAhead = 50;
    public const int Title = 120;
    public const int PartyName = 60;
    public const int ItemName = 200;
    public const int Category = 80;
    public const int MoveId = 100;
    public const int Claim = 1_000_000;
    public const decimal Amount = 1_000_000_000_000;
}
