<#-- Sentences and titles, which may hold formulas and links. -->

<#macro phrase text>${text.html}</#macro>

<#macro numbered link><#if link.number?has_content>${link.number}. </#if><@phrase link.title/></#macro>

<#macro language link><#if link.language != page.language> lang="${link.language}"</#if></#macro>
