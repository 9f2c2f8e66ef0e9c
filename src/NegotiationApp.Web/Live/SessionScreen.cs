using Microsoft.AspNetCore.Components;

namespace NegotiationApp.Web.Live;

/// <summary>A part of a page inside a <see cref="SessionHost"/>.</summary>
public abstract class SessionScreen : ComponentBase
{
    [CascadingParameter]
    private protected LiveSession Session { get; set; } = null!;

    [Inject]
    private Words Language { get; set; } = null!;

    private protected SessionView View => Session.View;

    /// <summary>Only for screens that a party sees.</summary>
    private protected Party You => View.You!.Value;

    private protected string Other => Name(You.Other());

    private protected string Name(Party party) => View.Parties[party].Name;

    private protected string InMoney(decimal amount) => Money.Unbroken(Language.Money(amount, View.Estate.Currency));

    private protected string Names(IReadOnlyCollection<int> items) => Language.Names(items, View.Items);

    /// <summary>Leaves behind any refusal, which was about the place that is left.</summary>
    private protected void Go(string place)
    {
        Session.Report(null);
        Session.Trail.Go(place);
    }
}
