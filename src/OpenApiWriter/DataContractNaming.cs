using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.Serialization;
using System.Xml;
using Microsoft.AspNetCore.Mvc.Formatters.Xml;

namespace ResultGen.OpenApiWriter;

/// <summary>The names of <see cref="DataContractSerializer"/>, which has no attributes and wraps every collection.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = NotTrimmed)]
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = NotTrimmed)]
internal sealed class DataContractNaming(IList<IWrapperProviderFactory> wrappers) : XmlNaming(wrappers)
{
    private readonly XsdDataContractExporter exporter = new();

    protected override XmlPlace FindRoot(Type type)
    {
        var root = exporter.GetRootElementName(WithoutNullable(type)) ?? ContractOf(type);
        return new(root.Name, root.Namespace) { Item = ItemOf(type) };
    }

    protected override XmlPlace? FindPlace(MemberInfo member, Type memberType)
    {
        var owner = member.DeclaringType!;
        var hasContract = owner.IsDefined(typeof(DataContractAttribute), inherit: false);
        var declared = hasContract ? member.GetCustomAttribute<DataMemberAttribute>() : null;
        var isWritten = hasContract ? declared is not null : !member.IsDefined(typeof(IgnoreDataMemberAttribute));
        return isWritten ? new(declared?.Name ?? member.Name, ContractOf(owner).Namespace) { Item = ItemOf(memberType) } : null;
    }

    private XmlPlace? ItemOf(Type type)
    {
        if (ItemTypeOf(type) is not { } itemType)
        {
            return null;
        }

        // Collections without a contract of their own all have that of an array.
        var declared = type.GetCustomAttribute<CollectionDataContractAttribute>(inherit: false);
        var collection = ContractOf(declared is null ? itemType.MakeArrayType() : type);
        return new(declared?.ItemName ?? ContractOf(itemType).Name, collection.Namespace) { Item = ItemOf(itemType) };
    }

    private XmlQualifiedName ContractOf(Type type) => exporter.GetSchemaTypeName(WithoutNullable(type));
}
