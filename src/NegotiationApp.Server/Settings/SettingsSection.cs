using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Reflection;

namespace NegotiationApp.Server.Settings;

/// <summary>One setting: its full name, such as "Mail:Port", and the property that it is bound to.</summary>
internal sealed record Setting(string Name, PropertyInfo Property)
{
    /// <summary>For --help. Null for those that are ASP.NET Core's or OpenTelemetry's to explain.</summary>
    public string? Meaning => Property.GetCustomAttribute<DescriptionAttribute>()?.Description;

    /// <summary>What to say of text that is not of the property's type.</summary>
    public string Form => Property.GetCustomAttribute<ValidationAttribute>()?.ErrorMessage ?? "must be true or false.";

    /// <summary>A blank setting is an absent one. A password keeps its spaces.</summary>
    public string? TextIn(IConfiguration given) =>
        given[Name] is { } text && TextChecks.OrNull(text) is { } trimmed
            ? Property.IsDefined(typeof(PasswordPropertyTextAttribute)) ? text : trimmed
            : null;
}

/// <summary>A section of the configuration, and the options class that holds its settings.</summary>
internal abstract class SettingsSection(string name, Type options)
{
    public string Name => name;

    public IReadOnlyList<Setting> Settings { get; } =
    [
        .. options.GetProperties().Where(property => property.CanWrite).Select(property =>
        {
            var key = property.GetCustomAttribute<ConfigurationKeyNameAttribute>()?.Name ?? property.Name;
            return new Setting(name is "" ? key : $"{name}:{key}", property);
        }),
    ];

    public abstract void AddTo(IServiceCollection services, IConfiguration given);

    /// <summary>What is wrong with the first bad setting. No value is repeated, since it may be a secret.</summary>
    public string? Problem(IConfiguration given)
    {
        if (Settings.FirstOrDefault(setting => !IsOfItsType(setting, given)) is { } malformed)
        {
            return $"{malformed.Name} {malformed.Form}";
        }

        var bound = Tidied(given).Get(options) ?? Activator.CreateInstance(options)!;
        List<ValidationResult> faults = [];
        return Validator.TryValidateObject(bound, new(bound), faults, validateAllProperties: true)
            ? null
            : $"{Settings.First(each => faults[0].MemberNames.Contains(each.Property.Name)).Name} {faults[0].ErrorMessage}";
    }

    /// <summary>The names under this section that are none of its settings.</summary>
    public IEnumerable<string> UnknownNames(IConfiguration given) => name is ""
        ? []
        : given.GetSection(name).GetChildren()
            .Select(child => child.Path)
            .Except(Settings.Select(setting => setting.Name), StringComparer.OrdinalIgnoreCase);

    // Blanks are left out, since the binder would let one replace a default.
    protected IConfiguration Tidied(IConfiguration given)
    {
        var texts = Settings.Select(setting => KeyValuePair.Create(setting.Name, setting.TextIn(given)));
        var tidied =
            new ConfigurationBuilder().AddInMemoryCollection(texts.Where(text => text.Value is not null)).Build();
        return name is "" ? tidied : tidied.GetSection(name);
    }

    private static bool IsOfItsType(Setting setting, IConfiguration given) =>
        setting.TextIn(given) is not { } text
            || TypeDescriptor.GetConverter(setting.Property.PropertyType).IsValid(text);
}

internal sealed class SettingsSection<T>(string name) : SettingsSection(name, typeof(T))
    where T : class, new()
{
    /// <summary>For a command, which has no services.</summary>
    public T Read(IConfiguration given) => Tidied(given).Get<T>() ?? new T();

    public override void AddTo(IServiceCollection services, IConfiguration given) =>
        services.AddOptions<T>().Bind(Tidied(given)).ValidateDataAnnotations();
}
