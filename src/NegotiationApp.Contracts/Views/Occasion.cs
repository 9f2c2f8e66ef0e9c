namespace NegotiationApp.Contracts.Views;

/// <summary>What is being divided. It sets the tone of the pages, and no rule.</summary>
[JsonConverter(typeof(CamelCase<Occasion>))]
internal enum Occasion
{
    Separation,
    Inheritance,
    Business,
    Other,
}
