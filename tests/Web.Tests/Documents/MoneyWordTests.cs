using NegotiationApp.Importer.Language;

namespace Web.Tests.Documents;

public class MoneyWordTests
{
    [Theory]
    [InlineData("Riester-Rente|Betriebsrente Bosch|Rürup|Private Altersvorsorge|Plan de pensiones|Jubilación de Ana|401(k)|Ben's 403b|Roth IRA|NHS pension", true)]
    [InlineData("Rentier aus Holz|Savings|Loan against the pension|Peugeot 403|Piano", false)]
    public void A_pension_is_suggested_from_its_name(string names, bool isOne) =>
        Assert.All(names.Split('|'), name => Assert.Equal(isOne, MoneyWords.LooksLikePension(name)));
}
