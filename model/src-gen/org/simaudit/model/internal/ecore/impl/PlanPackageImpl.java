/**
 * Generated from simaudit.ecore. Change that file, not this one.
 */
package org.simaudit.model.internal.ecore.impl;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

import org.eclipse.emf.ecore.impl.EPackageImpl;

import org.simaudit.model.internal.ecore.Comparison;
import org.simaudit.model.internal.ecore.ConditionKind;
import org.simaudit.model.internal.ecore.CorrectionMethod;
import org.simaudit.model.internal.ecore.DataPurpose;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.Derivation;
import org.simaudit.model.internal.ecore.InterpolationMode;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Parameter;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanFactory;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.model.internal.ecore.Source;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Package</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class PlanPackageImpl extends EPackageImpl implements PlanPackage {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass planEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass datasetEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass comparisonEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass parameterEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass remodelConditionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass monitoringVariableEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sourceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum conditionKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum correctionMethodEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum dataPurposeEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum interpolationModeEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum derivationEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType decimalEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType axisPointEDataType = null;

	/**
	 * Creates an instance of the model <b>Package</b>, registered with
	 * {@link org.eclipse.emf.ecore.EPackage.Registry EPackage.Registry} by the package
	 * package URI value.
	 * <p>Note: the correct way to create the package is via the static
	 * factory method {@link #init init()}, which also performs
	 * initialization of the package, or returns the registered package,
	 * if one already exists.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.eclipse.emf.ecore.EPackage.Registry
	 * @see org.simaudit.model.internal.ecore.PlanPackage#eNS_URI
	 * @see #init()
	 * @generated
	 */
	private PlanPackageImpl() {
		super(eNS_URI, PlanFactory.eINSTANCE);
	}
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static boolean isInited = false;

	/**
	 * Creates, registers, and initializes the <b>Package</b> for this model, and for any others upon which it depends.
	 *
	 * <p>This method is used to initialize {@link PlanPackage#eINSTANCE} when that field is accessed.
	 * Clients should not invoke it directly. Instead, they should simply access that field to obtain the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #eNS_URI
	 * @see #createPackageContents()
	 * @see #initializePackageContents()
	 * @generated
	 */
	public static PlanPackage init() {
		if (isInited) return (PlanPackage)EPackage.Registry.INSTANCE.getEPackage(PlanPackage.eNS_URI);

		// Obtain or create and register package
		Object registeredPlanPackage = EPackage.Registry.INSTANCE.get(eNS_URI);
		PlanPackageImpl thePlanPackage = registeredPlanPackage instanceof PlanPackageImpl ? (PlanPackageImpl)registeredPlanPackage : new PlanPackageImpl();

		isInited = true;

		// Create package meta-data objects
		thePlanPackage.createPackageContents();

		// Initialize created meta-data
		thePlanPackage.initializePackageContents();

		// Mark meta-data to indicate it can't be changed
		thePlanPackage.freeze();

		// Update the registry and return the package
		EPackage.Registry.INSTANCE.put(PlanPackage.eNS_URI, thePlanPackage);
		return thePlanPackage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPlan() {
		return planEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Name() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Threshold() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Correction() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Strict() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Allow() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlan_Notes() {
		return (EAttribute)planEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPlan_Datasets() {
		return (EReference)planEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPlan_Comparisons() {
		return (EReference)planEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPlan_Conditions() {
		return (EReference)planEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDataset() {
		return datasetEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Id() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Files() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Sheet() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Run() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Time() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Start() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Names() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Values() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Units() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Where() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Purpose() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Format() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Encoding() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Separator() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Decimal() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_DateFormat() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Missing() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDataset_Notes() {
		return (EAttribute)datasetEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getComparison() {
		return comparisonEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getComparison_Id() {
		return (EAttribute)comparisonEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getComparison_Technique() {
		return (EAttribute)comparisonEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getComparison_Notes() {
		return (EAttribute)comparisonEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getComparison_Parameters() {
		return (EReference)comparisonEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getParameter() {
		return parameterEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParameter_Name() {
		return (EAttribute)parameterEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParameter_Value() {
		return (EAttribute)parameterEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParameter_Notes() {
		return (EAttribute)parameterEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRemodelCondition() {
		return remodelConditionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRemodelCondition_Name() {
		return (EAttribute)remodelConditionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRemodelCondition_Type() {
		return (EAttribute)remodelConditionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRemodelCondition_Weight() {
		return (EAttribute)remodelConditionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRemodelCondition_Notes() {
		return (EAttribute)remodelConditionEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getRemodelCondition_Variables() {
		return (EReference)remodelConditionEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getMonitoringVariable() {
		return monitoringVariableEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMonitoringVariable_Id() {
		return (EAttribute)monitoringVariableEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMonitoringVariable_Name() {
		return (EAttribute)monitoringVariableEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getMonitoringVariable_Comparison() {
		return (EReference)monitoringVariableEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMonitoringVariable_Allow() {
		return (EAttribute)monitoringVariableEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMonitoringVariable_Notes() {
		return (EAttribute)monitoringVariableEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getMonitoringVariable_Parameters() {
		return (EReference)monitoringVariableEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getMonitoringVariable_Systems() {
		return (EReference)monitoringVariableEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getMonitoringVariable_Models() {
		return (EReference)monitoringVariableEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getMonitoringVariable_Inputs() {
		return (EReference)monitoringVariableEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSource() {
		return sourceEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSource_Dataset() {
		return (EReference)sourceEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Series() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Value() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Label() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Minus() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Derive() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Scale() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Offset() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_From() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_To() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Warmup() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Period() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Statistic() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Interpolation() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Notes() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getConditionKind() {
		return conditionKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getCorrectionMethod() {
		return correctionMethodEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getDataPurpose() {
		return dataPurposeEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getInterpolationMode() {
		return interpolationModeEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getDerivation() {
		return derivationEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EDataType getDecimal() {
		return decimalEDataType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EDataType getAxisPoint() {
		return axisPointEDataType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PlanFactory getPlanFactory() {
		return (PlanFactory)getEFactoryInstance();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isCreated = false;

	/**
	 * Creates the meta-model objects for the package.  This method is
	 * guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void createPackageContents() {
		if (isCreated) return;
		isCreated = true;

		// Create classes and their features
		planEClass = createEClass(PLAN);
		createEAttribute(planEClass, PLAN__NAME);
		createEAttribute(planEClass, PLAN__THRESHOLD);
		createEAttribute(planEClass, PLAN__CORRECTION);
		createEAttribute(planEClass, PLAN__STRICT);
		createEAttribute(planEClass, PLAN__ALLOW);
		createEAttribute(planEClass, PLAN__NOTES);
		createEReference(planEClass, PLAN__DATASETS);
		createEReference(planEClass, PLAN__COMPARISONS);
		createEReference(planEClass, PLAN__CONDITIONS);

		datasetEClass = createEClass(DATASET);
		createEAttribute(datasetEClass, DATASET__ID);
		createEAttribute(datasetEClass, DATASET__FILES);
		createEAttribute(datasetEClass, DATASET__SHEET);
		createEAttribute(datasetEClass, DATASET__RUN);
		createEAttribute(datasetEClass, DATASET__TIME);
		createEAttribute(datasetEClass, DATASET__START);
		createEAttribute(datasetEClass, DATASET__NAMES);
		createEAttribute(datasetEClass, DATASET__VALUES);
		createEAttribute(datasetEClass, DATASET__UNITS);
		createEAttribute(datasetEClass, DATASET__WHERE);
		createEAttribute(datasetEClass, DATASET__PURPOSE);
		createEAttribute(datasetEClass, DATASET__FORMAT);
		createEAttribute(datasetEClass, DATASET__ENCODING);
		createEAttribute(datasetEClass, DATASET__SEPARATOR);
		createEAttribute(datasetEClass, DATASET__DECIMAL);
		createEAttribute(datasetEClass, DATASET__DATE_FORMAT);
		createEAttribute(datasetEClass, DATASET__MISSING);
		createEAttribute(datasetEClass, DATASET__NOTES);

		comparisonEClass = createEClass(COMPARISON);
		createEAttribute(comparisonEClass, COMPARISON__ID);
		createEAttribute(comparisonEClass, COMPARISON__TECHNIQUE);
		createEAttribute(comparisonEClass, COMPARISON__NOTES);
		createEReference(comparisonEClass, COMPARISON__PARAMETERS);

		parameterEClass = createEClass(PARAMETER);
		createEAttribute(parameterEClass, PARAMETER__NAME);
		createEAttribute(parameterEClass, PARAMETER__VALUE);
		createEAttribute(parameterEClass, PARAMETER__NOTES);

		remodelConditionEClass = createEClass(REMODEL_CONDITION);
		createEAttribute(remodelConditionEClass, REMODEL_CONDITION__NAME);
		createEAttribute(remodelConditionEClass, REMODEL_CONDITION__TYPE);
		createEAttribute(remodelConditionEClass, REMODEL_CONDITION__WEIGHT);
		createEAttribute(remodelConditionEClass, REMODEL_CONDITION__NOTES);
		createEReference(remodelConditionEClass, REMODEL_CONDITION__VARIABLES);

		monitoringVariableEClass = createEClass(MONITORING_VARIABLE);
		createEAttribute(monitoringVariableEClass, MONITORING_VARIABLE__ID);
		createEAttribute(monitoringVariableEClass, MONITORING_VARIABLE__NAME);
		createEReference(monitoringVariableEClass, MONITORING_VARIABLE__COMPARISON);
		createEAttribute(monitoringVariableEClass, MONITORING_VARIABLE__ALLOW);
		createEAttribute(monitoringVariableEClass, MONITORING_VARIABLE__NOTES);
		createEReference(monitoringVariableEClass, MONITORING_VARIABLE__PARAMETERS);
		createEReference(monitoringVariableEClass, MONITORING_VARIABLE__SYSTEMS);
		createEReference(monitoringVariableEClass, MONITORING_VARIABLE__MODELS);
		createEReference(monitoringVariableEClass, MONITORING_VARIABLE__INPUTS);

		sourceEClass = createEClass(SOURCE);
		createEReference(sourceEClass, SOURCE__DATASET);
		createEAttribute(sourceEClass, SOURCE__SERIES);
		createEAttribute(sourceEClass, SOURCE__VALUE);
		createEAttribute(sourceEClass, SOURCE__LABEL);
		createEAttribute(sourceEClass, SOURCE__MINUS);
		createEAttribute(sourceEClass, SOURCE__DERIVE);
		createEAttribute(sourceEClass, SOURCE__SCALE);
		createEAttribute(sourceEClass, SOURCE__OFFSET);
		createEAttribute(sourceEClass, SOURCE__FROM);
		createEAttribute(sourceEClass, SOURCE__TO);
		createEAttribute(sourceEClass, SOURCE__WARMUP);
		createEAttribute(sourceEClass, SOURCE__PERIOD);
		createEAttribute(sourceEClass, SOURCE__STATISTIC);
		createEAttribute(sourceEClass, SOURCE__INTERPOLATION);
		createEAttribute(sourceEClass, SOURCE__NOTES);

		// Create enums
		conditionKindEEnum = createEEnum(CONDITION_KIND);
		correctionMethodEEnum = createEEnum(CORRECTION_METHOD);
		dataPurposeEEnum = createEEnum(DATA_PURPOSE);
		interpolationModeEEnum = createEEnum(INTERPOLATION_MODE);
		derivationEEnum = createEEnum(DERIVATION);

		// Create data types
		decimalEDataType = createEDataType(DECIMAL);
		axisPointEDataType = createEDataType(AXIS_POINT);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isInitialized = false;

	/**
	 * Complete the initialization of the package and its meta-model.  This
	 * method is guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void initializePackageContents() {
		if (isInitialized) return;
		isInitialized = true;

		// Initialize package
		setName(eNAME);
		setNsPrefix(eNS_PREFIX);
		setNsURI(eNS_URI);

		// Create type parameters

		// Set bounds for type parameters

		// Add supertypes to classes

		// Initialize classes and features; add operations and parameters
		initEClass(planEClass, Plan.class, "Plan", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPlan_Name(), ecorePackage.getEString(), "name", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_Threshold(), this.getDecimal(), "threshold", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_Correction(), this.getCorrectionMethod(), "correction", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_Strict(), ecorePackage.getEBoolean(), "strict", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_Allow(), ecorePackage.getEString(), "allow", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlan_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPlan_Datasets(), this.getDataset(), null, "datasets", null, 0, -1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPlan_Comparisons(), this.getComparison(), null, "comparisons", null, 0, -1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPlan_Conditions(), this.getRemodelCondition(), null, "conditions", null, 0, -1, Plan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(datasetEClass, Dataset.class, "Dataset", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDataset_Id(), ecorePackage.getEString(), "id", null, 1, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Files(), ecorePackage.getEString(), "files", null, 1, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Sheet(), ecorePackage.getEString(), "sheet", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Run(), ecorePackage.getEString(), "run", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Time(), ecorePackage.getEString(), "time", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Start(), ecorePackage.getEString(), "start", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Names(), ecorePackage.getEString(), "names", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Values(), ecorePackage.getEString(), "values", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Units(), ecorePackage.getEString(), "units", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Where(), ecorePackage.getEString(), "where", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Purpose(), this.getDataPurpose(), "purpose", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Format(), ecorePackage.getEString(), "format", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Encoding(), ecorePackage.getEString(), "encoding", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Separator(), ecorePackage.getEString(), "separator", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Decimal(), ecorePackage.getEString(), "decimal", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_DateFormat(), ecorePackage.getEString(), "dateFormat", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Missing(), ecorePackage.getEString(), "missing", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDataset_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, Dataset.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(comparisonEClass, Comparison.class, "Comparison", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getComparison_Id(), ecorePackage.getEString(), "id", null, 1, 1, Comparison.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getComparison_Technique(), ecorePackage.getEString(), "technique", null, 1, 1, Comparison.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getComparison_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, Comparison.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getComparison_Parameters(), this.getParameter(), null, "parameters", null, 0, -1, Comparison.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(parameterEClass, Parameter.class, "Parameter", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getParameter_Name(), ecorePackage.getEString(), "name", null, 1, 1, Parameter.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParameter_Value(), ecorePackage.getEString(), "value", null, 1, 1, Parameter.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParameter_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, Parameter.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(remodelConditionEClass, RemodelCondition.class, "RemodelCondition", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRemodelCondition_Name(), ecorePackage.getEString(), "name", null, 1, 1, RemodelCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRemodelCondition_Type(), this.getConditionKind(), "type", null, 1, 1, RemodelCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRemodelCondition_Weight(), this.getDecimal(), "weight", null, 0, 1, RemodelCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRemodelCondition_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, RemodelCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getRemodelCondition_Variables(), this.getMonitoringVariable(), null, "variables", null, 1, -1, RemodelCondition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(monitoringVariableEClass, MonitoringVariable.class, "MonitoringVariable", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMonitoringVariable_Id(), ecorePackage.getEString(), "id", null, 1, 1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMonitoringVariable_Name(), ecorePackage.getEString(), "name", null, 1, 1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMonitoringVariable_Comparison(), this.getComparison(), null, "comparison", null, 1, 1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMonitoringVariable_Allow(), ecorePackage.getEString(), "allow", null, 0, 1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMonitoringVariable_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMonitoringVariable_Parameters(), this.getParameter(), null, "parameters", null, 0, -1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMonitoringVariable_Systems(), this.getSource(), null, "systems", null, 0, -1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMonitoringVariable_Models(), this.getSource(), null, "models", null, 0, -1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMonitoringVariable_Inputs(), this.getSource(), null, "inputs", null, 0, -1, MonitoringVariable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sourceEClass, Source.class, "Source", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getSource_Dataset(), this.getDataset(), null, "dataset", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Series(), ecorePackage.getEString(), "series", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Value(), this.getDecimal(), "value", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Label(), ecorePackage.getEString(), "label", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Minus(), ecorePackage.getEString(), "minus", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Derive(), this.getDerivation(), "derive", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Scale(), this.getDecimal(), "scale", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Offset(), this.getDecimal(), "offset", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_From(), this.getAxisPoint(), "from", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_To(), this.getAxisPoint(), "to", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Warmup(), ecorePackage.getEString(), "warmup", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Period(), ecorePackage.getEString(), "period", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Statistic(), ecorePackage.getEString(), "statistic", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Interpolation(), this.getInterpolationMode(), "interpolation", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		// Initialize enums and add enum literals
		initEEnum(conditionKindEEnum, ConditionKind.class, "ConditionKind");
		addEEnumLiteral(conditionKindEEnum, ConditionKind.OR);
		addEEnumLiteral(conditionKindEEnum, ConditionKind.AND);

		initEEnum(correctionMethodEEnum, CorrectionMethod.class, "CorrectionMethod");
		addEEnumLiteral(correctionMethodEEnum, CorrectionMethod.NONE);
		addEEnumLiteral(correctionMethodEEnum, CorrectionMethod.HOLM);

		initEEnum(dataPurposeEEnum, DataPurpose.class, "DataPurpose");
		addEEnumLiteral(dataPurposeEEnum, DataPurpose.CALIBRATION);
		addEEnumLiteral(dataPurposeEEnum, DataPurpose.VALIDATION);

		initEEnum(interpolationModeEEnum, InterpolationMode.class, "InterpolationMode");
		addEEnumLiteral(interpolationModeEEnum, InterpolationMode.HOLD);
		addEEnumLiteral(interpolationModeEEnum, InterpolationMode.LINEAR);

		initEEnum(derivationEEnum, Derivation.class, "Derivation");
		addEEnumLiteral(derivationEEnum, Derivation.GAPS);
		addEEnumLiteral(derivationEEnum, Derivation.AXIS_GAPS);

		// Initialize data types
		initEDataType(decimalEDataType, String.class, "Decimal", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(axisPointEDataType, String.class, "AxisPoint", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);

		// Create resource
		createResource(eNS_URI);

		// Create annotations
		// http:///org/eclipse/emf/ecore/util/ExtendedMetaData
		createExtendedMetaDataAnnotations();
	}

	/**
	 * Initializes the annotations for <b>http:///org/eclipse/emf/ecore/util/ExtendedMetaData</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createExtendedMetaDataAnnotations() {
		String source = "http:///org/eclipse/emf/ecore/util/ExtendedMetaData";
		addAnnotation
		  (planEClass,
		   source,
		   new String[] {
			   "name", "plan",
			   "kind", "elementOnly"
		   });
		addAnnotation
		  (getPlan_Name(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "name"
		   });
		addAnnotation
		  (getPlan_Threshold(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "threshold"
		   });
		addAnnotation
		  (getPlan_Correction(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "correction"
		   });
		addAnnotation
		  (getPlan_Strict(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "strict"
		   });
		addAnnotation
		  (getPlan_Allow(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "allow"
		   });
		addAnnotation
		  (getPlan_Notes(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "notes"
		   });
		addAnnotation
		  (getPlan_Datasets(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "dataset",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (getPlan_Comparisons(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "comparison",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (getPlan_Conditions(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "condition",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (datasetEClass,
		   source,
		   new String[] {
			   "name", "dataset",
			   "kind", "empty"
		   });
		addAnnotation
		  (getDataset_Id(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "id"
		   });
		addAnnotation
		  (getDataset_Files(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "files"
		   });
		addAnnotation
		  (getDataset_Sheet(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "sheet"
		   });
		addAnnotation
		  (getDataset_Run(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "run"
		   });
		addAnnotation
		  (getDataset_Time(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "time"
		   });
		addAnnotation
		  (getDataset_Start(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "start"
		   });
		addAnnotation
		  (getDataset_Names(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "names"
		   });
		addAnnotation
		  (getDataset_Values(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "values"
		   });
		addAnnotation
		  (getDataset_Units(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "units"
		   });
		addAnnotation
		  (getDataset_Where(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "where"
		   });
		addAnnotation
		  (getDataset_Purpose(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "purpose"
		   });
		addAnnotation
		  (getDataset_Format(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "format"
		   });
		addAnnotation
		  (getDataset_Encoding(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "encoding"
		   });
		addAnnotation
		  (getDataset_Separator(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "separator"
		   });
		addAnnotation
		  (getDataset_Decimal(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "decimal"
		   });
		addAnnotation
		  (getDataset_DateFormat(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "dateFormat"
		   });
		addAnnotation
		  (getDataset_Missing(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "missing"
		   });
		addAnnotation
		  (getDataset_Notes(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "notes"
		   });
		addAnnotation
		  (comparisonEClass,
		   source,
		   new String[] {
			   "name", "comparison",
			   "kind", "elementOnly"
		   });
		addAnnotation
		  (getComparison_Id(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "id"
		   });
		addAnnotation
		  (getComparison_Technique(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "technique"
		   });
		addAnnotation
		  (getComparison_Notes(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "notes"
		   });
		addAnnotation
		  (getComparison_Parameters(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "parameter",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (parameterEClass,
		   source,
		   new String[] {
			   "name", "parameter",
			   "kind", "empty"
		   });
		addAnnotation
		  (getParameter_Name(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "name"
		   });
		addAnnotation
		  (getParameter_Value(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "value"
		   });
		addAnnotation
		  (getParameter_Notes(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "notes"
		   });
		addAnnotation
		  (remodelConditionEClass,
		   source,
		   new String[] {
			   "name", "condition",
			   "kind", "elementOnly"
		   });
		addAnnotation
		  (getRemodelCondition_Name(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "name"
		   });
		addAnnotation
		  (getRemodelCondition_Type(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "type"
		   });
		addAnnotation
		  (getRemodelCondition_Weight(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "weight"
		   });
		addAnnotation
		  (getRemodelCondition_Notes(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "notes"
		   });
		addAnnotation
		  (getRemodelCondition_Variables(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "variable",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (monitoringVariableEClass,
		   source,
		   new String[] {
			   "name", "variable",
			   "kind", "elementOnly"
		   });
		addAnnotation
		  (getMonitoringVariable_Id(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "id"
		   });
		addAnnotation
		  (getMonitoringVariable_Name(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "name"
		   });
		addAnnotation
		  (getMonitoringVariable_Comparison(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "comparison"
		   });
		addAnnotation
		  (getMonitoringVariable_Allow(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "allow"
		   });
		addAnnotation
		  (getMonitoringVariable_Notes(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "notes"
		   });
		addAnnotation
		  (getMonitoringVariable_Parameters(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "parameter",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (getMonitoringVariable_Systems(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "system",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (getMonitoringVariable_Models(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "model",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (getMonitoringVariable_Inputs(),
		   source,
		   new String[] {
			   "kind", "element",
			   "name", "input",
			   "namespace", "##targetNamespace"
		   });
		addAnnotation
		  (sourceEClass,
		   source,
		   new String[] {
			   "name", "source",
			   "kind", "empty"
		   });
		addAnnotation
		  (getSource_Dataset(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "dataset"
		   });
		addAnnotation
		  (getSource_Series(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "series"
		   });
		addAnnotation
		  (getSource_Value(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "value"
		   });
		addAnnotation
		  (getSource_Label(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "label"
		   });
		addAnnotation
		  (getSource_Minus(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "minus"
		   });
		addAnnotation
		  (getSource_Derive(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "derive"
		   });
		addAnnotation
		  (getSource_Scale(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "scale"
		   });
		addAnnotation
		  (getSource_Offset(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "offset"
		   });
		addAnnotation
		  (getSource_From(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "from"
		   });
		addAnnotation
		  (getSource_To(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "to"
		   });
		addAnnotation
		  (getSource_Warmup(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "warmup"
		   });
		addAnnotation
		  (getSource_Period(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "period"
		   });
		addAnnotation
		  (getSource_Statistic(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "statistic"
		   });
		addAnnotation
		  (getSource_Interpolation(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "interpolation"
		   });
		addAnnotation
		  (getSource_Notes(),
		   source,
		   new String[] {
			   "kind", "attribute",
			   "name", "notes"
		   });
	}

} //PlanPackageImpl
