using System.ComponentModel.DataAnnotations;
using System.Globalization;
using NegotiationApp.Server.Nodes;
using NegotiationApp.Storage.Postgres;

namespace NegotiationApp.Server.Settings;

/// <summary>The form that a setting's text must have, if it is given. The message follows the setting's name.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal abstract class FormAttribute(string message, Func<string, bool> isGood) : ValidationAttribute(message)
{
    public override bool IsValid(object? value) => value is not string text || isGood(text);

    protected static string[] Each(string list) =>
        list.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    protected static bool IsWebAddress(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https";
}

internal sealed class WebAddressAttribute()
    : FormAttribute("must be a whole address, such as https://undercut.example.org.", IsWebAddress);

internal sealed class FolderAttribute() : FormAttribute("must be a folder, not a file.", path => !File.Exists(path));

internal sealed class PortNumbersAttribute() : FormAttribute(
    "must be port numbers, with semicolons between.",
    list => Each(list).All(port => ushort.TryParse(port, CultureInfo.InvariantCulture, out _)));

internal sealed class NetworksAttribute() : FormAttribute(
    "must be addresses or networks such as 10.0.0.0/8, with commas between.",
    list => !Proxies.Parse(list).Contains(null));

internal sealed class HostNameAttribute() : FormAttribute(
    "must be a host's name or address, without a port.",
    name => Uri.CheckHostName(name) != UriHostNameType.Unknown);

internal sealed class MailboxAttribute() : FormAttribute(
    "must be an email address.",
    text => MimeKit.MailboxAddress.TryParse(text, out var mailbox) && mailbox.Domain.Length > 0);

internal sealed class RedisConnectionAttribute() : FormAttribute(
    "must be like host:6379,password=secret, or a URL such as redis://:password@host:6379.",
    text => RedisAddress.Parse(text) is not null);

internal sealed class PostgresConnectionAttribute()
    : FormAttribute(Form, text => PostgresAddress.Parse(text) is not null)
{
    public const string Form =
        "must be a connection string with a Host, "
        + "or a URL such as postgres://user:password@host/database with its password percent-encoded.";
}

internal sealed class ListeningAddressesAttribute() : FormAttribute(
    "must be addresses such as http://localhost:5080, with semicolons between.",
    list => Each(list).All(IsListeningAddress))
{
    // Kestrel takes a port that is no number for part of the host's name, and then listens on every interface.
    private static bool IsListeningAddress(string address)
    {
        var named = address
            .Replace("://*", "://any", StringComparison.Ordinal)
            .Replace("://+", "://any", StringComparison.Ordinal);
        return address.Contains("://unix:/", StringComparison.Ordinal)
            || address.Contains("://pipe:/", StringComparison.Ordinal)
            || (IsWebAddress(named) && new Uri(named).AbsolutePath == "/");
    }
}
